import { mayBeListed, namesOf, numberingNames, withoutPage } from './entry-names';
import { matterOf } from '../../../support/language/labels/matter';
import { LONGEST_HEADING } from '../../../support/language/labels/parse-label';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import { startsSpeech } from '../../../support/typography';

/** The paragraphs of a list of contents, `start` up to `end`, without its heading. */
export interface PrintedContents {
  start: number;
  end: number;
}

export function isListed(contents: PrintedContents | undefined, index: number): boolean {
  return contents !== undefined && index >= contents.start && index < contents.end;
}

/** More text than this after an entry is no summary of a chapter. */
const LONGEST_SUMMARY = 700;
const EDGE_PARAGRAPHS = 500;
const MOST_PRINTINGS = 6;
const BACK_SHARE = 0.75;
const UNHEADED_WITHIN = 30;
/** A list that starts within this many characters is at the front of even the shortest book. */
const FRONT_LENGTH = 3000;

/** The list at either end of the book: under its heading, or else known by its lines recurring. */
export function findPrintedContents(book: ParagraphIndex): PrintedContents | undefined {
  const heading = book.paragraphs.findIndex(({ text }, index) => {
    const isAtEdge = index < EDGE_PARAGRAPHS || index > book.count - EDGE_PARAGRAPHS;
    return isAtEdge && text.length < 30 && matterOf(text) === 'contents';
  });
  if (heading < 0) return unheadedList(book);
  const isAtBack = book.length(0, heading) > Math.max(FRONT_LENGTH, book.length() * BACK_SHARE);
  return isAtBack ? listAtBack(book, heading + 1) : listFrom(book, heading + 1);
}

function listAtBack(book: ParagraphIndex, start: number): PrintedContents {
  let end = start;
  while (
    end < book.count &&
    book.text(end).length <= (book.labels.has(end) ? LONGEST_HEADING : LONGEST_TITLE)
  )
    end++;
  return { start, end };
}

/** Where each name is printed as a paragraph of its own. */
class Printings {
  private readonly places = new Map<string, number[]>();

  constructor(book: ParagraphIndex) {
    book.paragraphs.forEach(({ text }, index) => {
      if (!mayBeListed(text) && !book.labels.has(index)) return;
      for (const name of namesOf(book, index)) {
        const places = this.places.get(name);
        if (places) places.push(index);
        else this.places.set(name, [index]);
      }
    });
  }

  comesAfter(names: string[], index: number): boolean {
    return names.some((name) => (this.places.get(name)?.at(-1) ?? 0) > index);
  }

  isFrequent(names: string[]): boolean {
    return names.some((name) => (this.places.get(name)?.length ?? 0) > MOST_PRINTINGS);
  }
}

/** The list ends with the last line that the book prints again, before the book itself starts. */
function listFrom(book: ParagraphIndex, start: number): PrintedContents {
  const printings = new Printings(book);
  const seen = new Set<string>();
  let end = start;
  for (let index = start; index < book.count; index++) {
    if (book.length(end, index + 1) > LONGEST_SUMMARY) break;
    if (index > start && opensBook(book, index, seen, printings)) break;
    const names = namesOf(book, index);
    const isNext = index === end && book.space(index) === 0;
    // A speaker's name comes back as well, but far more often than a title.
    const mayBeEntry = isNext || book.labels.has(index) || !printings.isFrequent(names);
    if (mayBeEntry && printings.comesAfter(names, index)) {
      for (const name of names) seen.add(name);
      end = index + 1;
    } else if (index === end && continuesList(book, index)) {
      end = index + 1;
    }
  }
  return { start, end };
}

/** A listed heading in its last printing, or with text under it, is the book's own. */
function opensBook(
  book: ParagraphIndex,
  index: number,
  listed: Set<string>,
  printings: Printings,
): boolean {
  const label = book.labels.get(index);
  const names = label ? numberingNames(label) : namesOf(book, index);
  const repeated = names.filter((name) => listed.has(name));
  const space = book.space(index);
  const telling = space > 0 ? repeated.slice(0, 1) : names;
  if (repeated.length > 0 && !printings.comesAfter(telling, index)) return true;
  return (repeated.length > 0 || space >= 2) && opensText(book, index);
}

/** Chapter I may be listed once for each part, but only the book's own has text under it. */
function opensText(book: ParagraphIndex, index: number): boolean {
  const numberAt = (at: number): number | undefined => book.labels.get(at)?.number;
  if ((numberAt(index) ?? 0) > 1 && book.space(index) < 2) return false;
  let from = index + 1;
  while (from < index + 3 && numberAt(index) === 1 && numberAt(from) === 1) from++;
  const limit = Math.min(book.count, from + (book.labels.has(index) ? 60 : 12));
  let to = from;
  while (to < limit && !book.labels.has(to) && !hasPage(book.text(to))) to++;
  return book.length(from, to) > LONGEST_SUMMARY;
}

function hasPage(text: string): boolean {
  return withoutPage(text) !== text;
}

function continuesList(book: ParagraphIndex, index: number): boolean {
  const text = book.text(index);
  if (text.length > LONGEST_TITLE) return false;
  // The list of an unfinished book names chapters that are still to come.
  const [above, label] = [book.labels.get(index - 1), book.labels.get(index)];
  if (label && label.series === above?.series && label.number === (above.number ?? NaN) + 1)
    return true;
  return book.isCrowded(index) || (hasPage(text) && !book.labels.has(index));
}

/** Three titles in a row that are printed again later, each once, in order and far apart. */
function unheadedList(book: ParagraphIndex): PrintedContents | undefined {
  for (let index = 0; index < UNHEADED_WITHIN; index++) {
    const row = [index, index + 1, index + 2];
    if (!row.every((at) => isShortTitle(book.text(at)))) continue;
    const places = row.map((at) => laterPrintings(book, at));
    const [first, second, third] = places.map((found) => (found.length === 1 ? found[0] : NaN));
    if (first + 1 < second && second + 1 < third) return listFrom(book, index);
  }
  return undefined;
}

function isShortTitle(text: string): boolean {
  return text.length > 2 && text.length < 60 && !startsSpeech(text) && !/[,;:.]$/.test(text);
}

function laterPrintings(book: ParagraphIndex, index: number): number[] {
  const label = book.labels.get(index);
  // A list may number the titles that the book prints bare.
  const names = [book.text(index), label?.title ?? ''].map((name) =>
    withoutPage(name)
      .replace(/[ .]+$/, '')
      .toLowerCase(),
  );
  const found: number[] = [];
  for (let at = index + 3; at < book.count && found.length < 2; at++) {
    const { text } = book.paragraphs[at];
    if (
      text !== '' &&
      names.some((name) => text.length === name.length && text.toLowerCase() === name)
    )
      found.push(at);
  }
  return found;
}
