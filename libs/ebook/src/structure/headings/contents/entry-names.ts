import { LONGEST_HEADING, type Label } from '../../../support/language/labels/parse-label';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import {
  comparable,
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsSpeech,
} from '../../../support/typography';

const SHORT_SENTENCE = 30;
const LONGEST_PAGE_NUMBER = 10;
const PAGE_NUMBER = /(?:[ .·…_-]{2}|[\t ,])(?:\d{1,4}|[ivxl]{1,6})\.?$|(?<=\p{L})\d{1,3}$/u;

/** The names by which an entry and its heading can be matched, the most telling first. */
export function namesOf(book: ParagraphIndex, index: number): string[] {
  const text = book.text(index);
  if (text.length > LONGEST_HEADING) return [];
  const label = book.labels.get(index);
  const unpaged = withoutPage(text);
  const names = unpaged === text ? [comparable(text)] : [comparable(text), comparable(unpaged)];
  if (label?.title) names.push(comparable(withoutPage(label.title)));
  if (label) names.push(...numberingNames(label));
  return names.filter(Boolean);
}

/** With its keyword, and without: a list may say "IV." where the book says "Chapter 4". */
export function numberingNames({ kind, series, number, text }: Label): string[] {
  const place = `#${number ?? comparable(text)}`;
  return kind === 'part' ? [series + place] : [series + place, place];
}

/** Turns away the ordinary short paragraph, of which a novel has thousands. */
export function mayBeListed(text: string): boolean {
  if (text.length > LONGEST_TITLE || endsClause(text)) return false;
  return (
    !endsSentence(text) ||
    isCapitals(text) ||
    (!startsSpeech(text) && (text.length < SHORT_SENTENCE || isTitleCase(text)))
  );
}

export function withoutPage(entry: string): string {
  const page = PAGE_NUMBER.exec(entry.slice(-LONGEST_PAGE_NUMBER));
  return page ? entry.slice(0, -page[0].length) : entry;
}
