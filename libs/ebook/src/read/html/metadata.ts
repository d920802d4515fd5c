import {
  type BookMetadata,
  bylineOf,
  type Contributor,
  type TextField,
} from '../../model/metadata';
import { isPlainlyName, splitByline } from '../../support/language/labels/bylines';
import { parseLabel } from '../../support/language/labels/parse-label';
import { collapseSpace, comparable } from '../../support/typography';
import { splitKeywords, toSeriesNumber } from '../metadata-values';
import { attribute, type HtmlElement, textContent } from './dom';

const META_NAMES: [TextField, RegExp][] = [
  ['title', /^dc(?:terms)?[.:]title$/i],
  ['language', /^(?:content-language|language|dc(?:terms)?[.:]language)$/i],
  ['description', /^(?:dc(?:terms)?[.:])?description$/i],
  ['publisher', /^dc(?:terms)?[.:]publisher$/i],
  ['series', /^(?:calibre:)?series$/i],
  ['subtitle', /^subtitle$/i],
  ['isbn', /^(?:(?:book:)?isbn|dc(?:terms)?[.:]identifier)$/i],
  ['rights', /^(?:copyright|dc(?:terms)?[.:]rights)$/i],
];
const ROLE_NAMES: [Contributor['role'], RegExp][] = [
  ['author', /^(?:author|dc(?:terms)?[.:]creator)$/i],
  ['editor', /^(?:editor|marcrel[.:]edt)$/i],
  ['translator', /^(?:translator|marcrel[.:]trl)$/i],
  ['illustrator', /^(?:illustrator|marcrel[.:]ill)$/i],
];
const PLACEHOLDER = /^(?:untitled(?: document)?(?: \d+)?|document ?\d*|title|unknown|-)$/i;
/** What an editor or a converter puts in the title when the author has left it empty, or a name for any page. */
const FILE_NAME =
  /^(?:index|home|readme|nanowrimo(?: \d+)?|(?:my )?(?:web ?)?(?:site|blog)|(?:web ?|new )page(?: \d+)?|\S+\.(?:html?|md|txt|docx?))$/i;
const LONGEST_TITLE = 500;
const BYLINE_WITHIN = 5000;

/** What the head of a page says about it. */
export function readMetadata(elements: HtmlElement[]): Partial<BookMetadata> {
  const metadata = readLists(elements.filter(({ tagName }) => tagName === 'meta'));
  const offer = (field: TextField, text: string | undefined): void => {
    const value = text?.trim().replace(/\s+/g, ' ');
    if (value && !PLACEHOLDER.test(value)) metadata[field] ??= value;
  };
  for (const element of elements) {
    if (element.tagName === 'html' || element.tagName === 'body') {
      offer('language', attribute(element, 'lang') ?? attribute(element, 'xml:lang'));
    } else if (element.tagName === 'meta') {
      const name = attribute(element, 'name') ?? attribute(element, 'http-equiv') ?? '';
      const field = META_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
      if (field) offer(field, attribute(element, 'content'));
    }
  }
  const title = elements.find(
    (one) => one.tagName === 'title' && one.parentNode?.nodeName !== 'svg',
  );
  const text = title ? textContent(title).trim().replace(/\s+/g, ' ') : '';
  if (text.length > LONGEST_TITLE || FILE_NAME.test(text)) return metadata;
  const [name, author] = text
    .replace(/^(?:The )?Project Gutenberg e-?(?:Book|text) of | \| Project Gutenberg$/gi, '')
    .split(/, by /i);
  const own = withoutSiteName(name, elements);
  const split = author ? undefined : splitByline(own.title);
  const named = split && isPlainlyName(split.author) ? split : own;
  offer('title', named.title);
  offer('author', author ?? named.author);
  return metadata;
}

/** A web page's title adds its site, its author or its chapter. The first heading tells which piece is which. */
function withoutSiteName(
  title: string,
  elements: HtmlElement[],
): { title: string; author?: string } {
  const heading = elements.find(({ tagName }) => tagName === 'h1');
  if (!heading) return { title };
  const [credit, rest] = title.split(/: (.*)/);
  if (rest && isPlainlyName(credit) && comparable(rest) === comparable(textContent(heading)))
    return { title: rest, author: credit };
  const pieces = title.split(/ [|·•–—-] /);
  if (pieces.length === 1) return { title };
  const shown = pieces.find((piece) => comparable(piece) === comparable(textContent(heading)));
  if (!shown) return { title };
  const others = pieces.filter((piece) => piece !== shown);
  if (parseLabel(shown)?.kind === 'chapter') return { title: others[0] ?? shown };
  const body = elements.find(({ tagName }) => tagName === 'body') ?? heading;
  const text = collapseSpace(textContent(body).slice(0, BYLINE_WITHIN));
  const isAuthor = (piece: string): boolean => isPlainlyName(piece) || text.includes(`by ${piece}`);
  return { title: shown, author: others.find(isAuthor) };
}

function readLists(metas: HtmlElement[]): Partial<BookMetadata> {
  const values = (pattern: RegExp): string[] =>
    metas
      .filter((meta) => pattern.test(attribute(meta, 'name') ?? ''))
      .map((meta) => attribute(meta, 'content')?.trim() ?? '')
      .filter((value) => value !== '' && !PLACEHOLDER.test(value));
  const contributors = ROLE_NAMES.flatMap(([role, pattern]) =>
    [...new Set(values(pattern))].map((name) => ({ name, role })),
  );
  const author = bylineOf(contributors);
  const keywords = splitKeywords(values(/^(?:keywords|dc(?:terms)?[.:]subject)$/i));
  const seriesNumber = toSeriesNumber(values(/^(?:calibre:)?series[_-](?:index|number)$/i)[0]);
  return {
    ...(author && { author }),
    ...(contributors.length > (author ? 1 : 0) && { contributors }),
    ...(keywords.length > 0 && { keywords }),
    ...(seriesNumber !== undefined && { seriesNumber }),
  };
}

export function comesFromWordProcessor(elements: HtmlElement[]): boolean {
  return elements.some(
    (element) =>
      element.tagName === 'meta' &&
      attribute(element, 'name')?.toLowerCase() === 'generator' &&
      /Microsoft Word|(?:Libre|Open)Office/.test(attribute(element, 'content') ?? ''),
  );
}
