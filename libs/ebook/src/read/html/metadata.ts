import {
  type BookMetadata,
  bylineOf,
  type Contributor,
  type TextField,
} from '../../model/metadata';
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
const LONGEST_TITLE = 500;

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
  if (text.length > LONGEST_TITLE) return metadata;
  const [name, author] = text
    .replace(/^(?:The )?Project Gutenberg e-?(?:Book|text) of | \| Project Gutenberg$/gi, '')
    .split(/, by /i);
  offer('title', name);
  offer('author', author);
  return metadata;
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
