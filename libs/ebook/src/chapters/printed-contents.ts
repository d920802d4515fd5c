import type { FoundHeading } from './evidence';
import { matterOf } from './labels/matter';
import { LONGEST_HEADING } from './labels/parse-label';
import { groupBy } from './statistics';
import { LONGEST_TITLE, type Survey } from './survey';
import {
  comparable,
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsSpeech,
} from './typography';

/** The paragraphs of a list of contents, `start` up to `end`, without its heading. */
export interface PrintedContents {
  start: number;
  end: number;
}

/** More text than this after an entry is no summary of a chapter. */
const LONGEST_SUMMARY = 700;
const SHORT_SENTENCE = 30;
const FRONT_PARAGRAPHS = 400;
const LONGEST_PAGE_NUMBER = 10;
const PAGE_NUMBER = /(?:[ .·…_-]{2}|[\t ,])(?:\d{1,4}|[ivxl]{1,6})\.?$/;

/** The list at the front of the book: under its heading, or else known by its lines recurring. */
export function findPrintedContents(survey: Survey): PrintedContents | undefined {
  const front = Math.min(survey.count, FRONT_PARAGRAPHS);
  for (let index = 0; index < front; index++) {
    const headed = survey.text(index).length < 30 && matterOf(survey.text(index)) === 'contents';
    if (headed) return listFrom(survey, index + 1, new Recurrences(survey));
  }
  return unheadedList(survey);
}

/** The names by which an entry and its heading can be matched, the most telling first. */
export function namesOf(survey: Survey, index: number): string[] {
  const text = survey.text(index);
  if (text.length > LONGEST_HEADING) return [];
  const label = survey.labels.get(index);
  const unpaged = withoutPage(text);
  const names = unpaged === text ? [comparable(text)] : [comparable(text), comparable(unpaged)];
  if (label?.title) names.push(comparable(withoutPage(label.title)));
  if (label?.number !== undefined)
    names.push(`${label.kind === 'part' ? label.series : ''}#${label.number}`);
  return names.filter(Boolean);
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

function withoutPage(entry: string): string {
  const page = PAGE_NUMBER.exec(entry.slice(-LONGEST_PAGE_NUMBER));
  return page ? entry.slice(0, -page[0].length) : entry;
}

/** For each entry that names a heading, that heading's paragraph. */
export function linkContents(
  survey: Survey,
  { start, end }: PrintedContents,
  headings: FoundHeading[],
): Map<number, number> {
  const named = headings
    .filter((heading) => heading.index >= end && !heading.minor)
    .flatMap(({ index, title }) =>
      [...namesOf(survey, index), comparable(title ?? '')].map((name) => ({ name, index })),
    );
  const waiting = groupBy(named.reverse(), ({ name }) => name);
  const links = new Map<number, number>();
  const linked = new Set<number>();
  for (let entry = start; entry < end; entry++) {
    for (const name of namesOf(survey, entry)) {
      const queue = waiting.get(name) ?? [];
      while (linked.has(queue.at(-1)?.index ?? -1)) queue.pop();
      const target = queue.pop();
      if (!target) continue;
      links.set(entry, target.index);
      linked.add(target.index);
      break;
    }
  }
  return links;
}

/** Where each name is last printed as a paragraph of its own. */
class Recurrences {
  private readonly last = new Map<string, number>();

  constructor(survey: Survey) {
    survey.paragraphs.forEach(({ text }, index) => {
      if (!mayBeListed(text) && !survey.labels.has(index)) return;
      for (const name of namesOf(survey, index)) this.last.set(name, index);
    });
  }

  comesAfter(names: string[], index: number): boolean {
    return names.some((name) => (this.last.get(name) ?? 0) > index);
  }
}

/** The list ends with the last line that the book prints again, before the book itself starts. */
function listFrom(survey: Survey, start: number, recurrences: Recurrences): PrintedContents {
  const seen = new Set<string>();
  let end = start;
  for (let index = start; index < survey.count; index++) {
    if (survey.length(end, index + 1) > LONGEST_SUMMARY) break;
    const names = namesOf(survey, index);
    const ownNames = survey.labels.has(index) ? names.slice(-1) : names;
    const repeats = ownNames.some((name) => seen.has(name));
    if (repeats && !recurrences.comesAfter(ownNames, index)) break;
    // Chapter I may be listed once for each part, but only the book's own has text under it.
    const mayOpenBook = repeats || (index > start && survey.space(index) >= 2);
    if (mayOpenBook && startsText(survey, index + 1)) break;
    if (recurrences.comesAfter(names, index)) {
      for (const name of names) seen.add(name);
      end = index + 1;
    } else if (index === end && continuesList(survey, index)) {
      end = index + 1;
    }
  }
  return { start, end };
}

function startsText(survey: Survey, from: number): boolean {
  let to = from;
  while (
    to < from + 12 &&
    to < survey.count &&
    !survey.labels.has(to) &&
    !PAGE_NUMBER.test(survey.text(to).slice(-LONGEST_PAGE_NUMBER))
  )
    to++;
  return survey.length(from, to) > LONGEST_SUMMARY;
}

function continuesList(survey: Survey, index: number): boolean {
  const text = survey.text(index);
  if (text.length > LONGEST_TITLE) return false;
  return survey.isCrowded(index) || (PAGE_NUMBER.test(text) && !survey.labels.has(index));
}

/** Three titles in a row that are printed again later, each once, in order and far apart. */
function unheadedList(survey: Survey): PrintedContents | undefined {
  for (let index = 0; index < survey.count && survey.length(0, index) < 3000; index++) {
    const row = [index, index + 1, index + 2];
    if (!row.every((at) => isShortTitle(survey.text(at)))) continue;
    const places = row.map((at) => laterPrintings(survey, at));
    const [first, second, third] = places.map((found) => (found.length === 1 ? found[0] : NaN));
    if (first + 1 < second && second + 1 < third)
      return listFrom(survey, index, new Recurrences(survey));
  }
  return undefined;
}

function isShortTitle(text: string): boolean {
  return text.length > 2 && text.length < 60 && !startsSpeech(text) && !/[,;:.]$/.test(text);
}

function laterPrintings(survey: Survey, index: number): number[] {
  const wanted = survey
    .text(index)
    .replace(PAGE_NUMBER, '')
    .replace(/[ .]+$/, '')
    .toLowerCase();
  const found: number[] = [];
  for (let at = index + 3; at < survey.count && found.length < 2; at++) {
    const { text } = survey.paragraphs[at];
    if (text.length === wanted.length && text.toLowerCase() === wanted) found.push(at);
  }
  return found;
}
