import { hash } from 'node:crypto';
import { countWords } from '../model/count-words';
import { type ConversionLimits, DEFAULT_LIMITS } from '../model/limits';
import { resolveHref, targetOf } from '../repair-epub/paths';
import { findAll, localName, named } from '../repair-epub/xml-file';
import { singleLine } from '../support/xml/escape';
import { textOf, type XmlNode } from '../support/xml/xml-element';
import {
  bodyOf,
  type FinishedBook,
  isPreliminary,
  openFinishedBook,
  semanticsOf,
} from './finished-book';

export interface ChapterSummary {
  /** As in the book's contents. */
  title: string;
  words: number;
  /** Of its words and pictures. The theme, note numbers and style of punctuation play no part. */
  digest: string;
}

interface Chapter {
  title: string;
  text: string[];
  pictures: number[];
}

const UNTITLED_OPENING = '(before the first chapter)';
const UNREAD = /^(script|style|rt|rp|template)$/;
const INLINE =
  /^(a|abbr|b|bdi|bdo|cite|code|del|em|i|ins|q|rb|ruby|s|small|span|strong|sub|sup|u)$/;
const RENUMBERED = /\b(noteref|backlink|pagebreak)\b/;

/** One summary for each entry of a finished EPUB's contents, in reading order. */
export function summarizeChapters(
  epub: Uint8Array,
  limits: ConversionLimits = DEFAULT_LIMITS,
): ChapterSummary[] {
  const book = openFinishedBook(epub, limits);
  const titles = contentsOf(book);
  let current: Chapter = { title: UNTITLED_OPENING, text: [], pictures: [] };
  const chapters = [current];
  const startAt = (place: string): void => {
    const title = titles.get(place);
    if (title !== undefined) chapters.push((current = { title, text: [], pictures: [] }));
  };

  const visit = (path: string, node: XmlNode): void => {
    if (typeof node === 'string') return void current.text.push(node);
    if (node.attributes.id) startAt(`${path}#${node.attributes.id}`);
    const name = localName(node);
    if (UNREAD.test(name) || RENUMBERED.test(semanticsOf(node))) return;
    const picture = /^(img|image)$/.test(name) ? targetOf(path, node)?.path : undefined;
    if (picture && book.archive.has(picture))
      current.pictures.push(book.archive.raw(picture).crc32);
    const edge = INLINE.test(name) ? '' : ' ';
    current.text.push(edge);
    for (const child of node.children) visit(path, child);
    current.text.push(edge);
  };
  for (const page of book.pages.filter((each) => !isPreliminary(each))) {
    startAt(`${page.path}#`);
    visit(page.path, bodyOf(page));
  }
  return chapters.map(summaryOf).filter(({ words }, place) => place > 0 || words > 0);
}

/** Titles by `path#fragment`. Of two entries for one place, the inner one names it. */
function contentsOf({ nav, ncx }: FinishedBook): Map<string, string> {
  const titles = new Map<string, string>();
  const add = (from: string, href: string | undefined, label: XmlNode | undefined): void => {
    const target = resolveHref(from, href);
    if (target) titles.set(`${target.path}#${target.fragment ?? ''}`, singleLine(textOf(label)));
  };
  const toc = nav && findAll(nav.root, 'nav').find((each) => /\btoc\b/.test(semanticsOf(each)));
  if (nav && toc) {
    for (const link of findAll(toc, 'a')) add(nav.path, link.attributes.href, link);
  } else if (ncx) {
    for (const point of findAll(ncx.root, 'navPoint')) {
      add(ncx.path, named(point, 'content')[0]?.attributes.src, named(point, 'navLabel')[0]);
    }
  }
  return titles;
}

function summaryOf({ title, text, pictures }: Chapter): ChapterSummary {
  const whole = text.join('');
  const digest = hash('sha1', `${asTyped(whole)} ${pictures.join()}`, 'base64url');
  return { title, words: countWords(whole), digest };
}

/** Undoes what typesetting does to quotation marks, dashes, ellipses and the spaces beside them. */
function asTyped(text: string): string {
  return text
    .replace(/[\u00ad\u2060]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[‘’‚‹›“”„«»"]/g, "'")
    .replace(/[-–—]+/g, '-')
    .replace(/…|\. \. \./g, '...')
    .replace(/ ?([-'.:;?!]) ?/g, '$1')
    .trim();
}
