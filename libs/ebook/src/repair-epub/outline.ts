import { countWords } from '../model/count-words';
import type { OutlineEntry, OutlineRole } from '../model/outline';
import { matterOf } from '../support/language/labels/matter';
import { parseLabel } from '../support/language/labels/parse-label';
import type { ContentsEntry } from './contents';
import type { Publication } from './open-publication';
import { textWithOffsets } from './page-text';
import type { Page } from './pages';
import { elementsOf, hasToken, localName } from './xml-file';

const NOT_A_CHAPTER =
  /^\W*(cover|(half[ -]?)?title( ?page)?|(table of )?contents|(?:un)?copyright|imprint|colophon|dedication|acknowledge?ments|about the author|index|(end|foot)?notes|also by .*|.*\blicen[cs]e)\W*$/i;
const OPENING_LENGTH = 60;

/** Sections marked as chapters, or named as chapters, or else the fuller of the top two levels of the contents. */
export function countChapters(pages: Map<string, Page>, contents: ContentsEntry[]): number {
  const marked = [...pages.values()]
    .flatMap(({ root }) => elementsOf(root))
    .filter(
      (element) =>
        localName(element) !== 'a' && hasToken(element.attributes['epub:type'], 'chapter'),
    );
  const countAt = (depth: number): number =>
    contents.filter(({ level, label }) => level === depth && !NOT_A_CHAPTER.test(label)).length;
  const numbered = contents.filter(
    ({ level, label }) => level === 1 && parseLabel(label)?.kind === 'chapter',
  );
  return (
    marked.length ||
    (numbered.length > 1 ? numbered.length : 0) ||
    Math.max(countAt(1), countAt(2), 1)
  );
}

/** The book's own contents, each entry with the words from its start to the next. */
export function outlineOf(
  contents: ContentsEntry[],
  pages: Map<string, Page>,
  { opf }: Publication,
): OutlineEntry[] {
  const { text, offsets } = textWithOffsets(
    opf.readingOrder.flatMap(({ path }) => pages.get(path ?? '') ?? []),
  );
  const starts = contents.map(({ target }) =>
    offsets.get(`${target?.path}#${target?.fragment ?? ''}`),
  );
  const sorted = [...new Set(starts)].filter((start) => start !== undefined).sort((a, b) => a - b);
  const passages = new Map<number | undefined, string>(
    sorted.map((start, index) => [start, text.slice(start, sorted[index + 1])]),
  );
  const roles = rolesOf(contents);
  const occurrences = new Map<string, number>();
  return contents.map(({ label, level }, index) => {
    const passage = passages.get(starts[index]) ?? '';
    const at =
      /\S.*/.exec(passage)?.[0].replace(/\s+/g, ' ').slice(0, OPENING_LENGTH).trim() ?? label;
    const occurrence = (occurrences.get(at) ?? 0) + 1;
    occurrences.set(at, occurrence);
    const words = starts[index] === starts[index + 1] ? 0 : countWords(passage);
    return { title: label, role: roles[index], level, words, at, occurrence };
  });
}

function rolesOf(contents: ContentsEntry[]): OutlineRole[] {
  const above: OutlineRole[] = [];
  const top = contents.filter(({ level, label }) => level === 1 && !isMatter(label));
  let hasBegun = false;
  return contents.map(({ label, level }, index) => {
    const holdsEntries = contents[index + 1]?.level > level;
    const holdsChapters =
      holdsEntries &&
      (top.length === 1 || parseLabel(contents[index + 1].label)?.kind === 'chapter');
    let role: OutlineRole = 'chapter';
    if (level > 1 && above[level - 1] !== 'part') role = 'section';
    else if (isMatter(label)) role = hasBegun && index * 2 >= contents.length ? 'back' : 'front';
    else if ((holdsChapters && level === 1) || (holdsEntries && parseLabel(label)?.kind === 'part'))
      role = 'part';
    hasBegun ||= role === 'chapter';
    return (above[level] = role);
  });
}

function isMatter(label: string): boolean {
  return NOT_A_CHAPTER.test(label) || (matterOf(label) ?? 'story') !== 'story';
}
