import type { BookMetadata } from '../../model/document';
import { normalizeLanguage } from '../../support/language/normalize-language';
import { collapseSpace } from '../../support/typography';
import { isPassage, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { withoutQuotes } from './neighbours';

export type Names = Pick<Partial<BookMetadata>, 'title' | 'subtitle' | 'author' | 'language'>;

const FIELD =
  /^(?:((?:book |story |working )?title|titel|titre|título|titolo|judul|название|书名|書名|タイトル|제목)|(subtitle)|(author(?: name)?)|(language))[ \t]*[:：][ \t]*(\S.{0,400})$/gim;
const ANY_FIELD = /^[\p{L} ]{2,20}[:：]/u;
const FIELD_NAMES = ['title', 'subtitle', 'author', 'language'] as const;
const CLEANERS = {
  title: withoutQuotes,
  subtitle: withoutQuotes,
  author: (name: string) => name.replace(/ [(<]?\S+@\S+$/, ''),
  language: normalizeLanguage,
};

/** The `Title:`, `Author:` and `Language:` lines among these blocks, and the paragraphs that are nothing else. */
export function readFields(items: NormalizedBlock[]): { names: Names; passages: Passage[] } {
  const names: Names = {};
  const passages = items.filter(isPassage).filter(({ text }) => {
    const matches = [...text.matchAll(FIELD)];
    for (const match of matches) {
      const field = FIELD_NAMES[match.slice(1).findIndex(Boolean)];
      const value = CLEANERS[field](collapseSpace(match[5]));
      if (value) names[field] ??= value;
    }
    return matches.length === text.split('\n').length;
  });
  return { names, passages };
}

/** A title without the `Title:` before it, wherever it stands. */
export function withoutLabel(title: string): string {
  const [match] = title.matchAll(FIELD);
  return match?.[1] ? match[5] : title;
}

export function isField(text: string): boolean {
  return ANY_FIELD.test(text);
}

/** The blocks at the very top that each begin with a word and a colon. */
export function leadingFields(items: NormalizedBlock[]): NormalizedBlock[] {
  const end = items
    .slice(0, 20)
    .findIndex((item) => !isPassage(item) || !isField(item.text) || item.text.length > 400);
  return items.slice(0, end < 0 ? 20 : end);
}
