import type { BookMetadata, TextField } from '../../model/metadata';
import { attribute, type HtmlElement, textContent } from './dom';

const META_NAMES: [TextField, RegExp][] = [
  ['title', /^dc(?:terms)?[.:]title$/i],
  ['author', /^(?:author|dc(?:terms)?[.:]creator)$/i],
  ['language', /^(?:content-language|language|dc(?:terms)?[.:]language)$/i],
  ['description', /^(?:dc(?:terms)?[.:])?description$/i],
  ['publisher', /^dc(?:terms)?[.:]publisher$/i],
  ['rights', /^(?:copyright|dc(?:terms)?[.:]rights)$/i],
];
const PLACEHOLDER = /^(?:untitled(?: document)?(?: \d+)?|document ?\d*|title|unknown|-)$/i;
const LONGEST_TITLE = 500;

/** What the head of a page says about it. */
export function readMetadata(elements: HtmlElement[]): Partial<BookMetadata> {
  const metadata: Partial<BookMetadata> = {};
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
