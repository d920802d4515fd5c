import { textOfRuns } from '../../model/source/runs';
import { isDate } from '../../support/language/labels/dates';
import { matterOf } from '../../support/language/labels/matter';
import { type Label, parseLabel } from '../../support/language/labels/parse-label';
import { collapseSpace } from '../../support/typography';
import { hasRole, isPassage, type NormalizedBlock } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import type { Heading } from './heading';
import { warnOfUnmarkedTitles } from './unmarked-titles';

/** About 15,000 words. A shorter text may well be one story. */
const LONGEST_UNDIVIDED = 90_000;
const MOST_UNDIVIDED_PARAGRAPHS = 200;
const MOST_DATELINES = 0.3;
const TIME_PASSING = /\b(?:hours?|days?|weeks?|months?|years?) (?:later|earlier|ago)\W*$/i;
const LEAST_NUMBERED_SHARE = 0.6;

/** Warns where the chapters, as they stand after the corrections, may not be what the author meant. */
export function warnOfDoubts(
  items: NormalizedBlock[],
  headings: Heading[],
  warnings: PlacedWarnings,
): void {
  const chapters = headings.filter(({ role, runs }) => role === 'chapter' && runs.length > 0);
  if (chapters.length === 0) return warnOfNoChapters(items, warnings);
  warnOfDatelines(items, chapters, warnings);
  warnOfUnmarkedTitles(items, headings, warnings);
  const labels = chapters.map(({ runs, label }) =>
    parseLabel(label ?? collapseSpace(textOfRuns(runs))),
  );
  const isCounted = (label?: Label): label is Label =>
    label?.kind === 'chapter' || label?.kind === 'number';
  const numbered = labels.filter(isCounted).length;
  const lastNumbered = labels.findLastIndex(isCounted);
  let previous: Label | undefined;
  let unnumberedSince = 0;
  chapters.forEach((chapter, at) => {
    const [label, passage] = [labels[at], items[chapter.index]];
    if (!isPassage(passage)) return;
    const name = collapseSpace(textOfRuns(chapter.runs));
    if (isCounted(label) && chapter.label) {
      const step = Math.floor(label.number ?? NaN) - Math.floor(previous?.number ?? NaN);
      // A chapter that a correction adds with a title of its own stands for one number.
      if (previous && label.series === previous.series && step > 1 + unnumberedSince) {
        const message = `"${previous.text}" is followed by "${label.text}". Check for a missing chapter, a mistyped number, or a heading that is not on a line of its own.`;
        warnings.add('CHAPTER_NUMBER_SKIPPED', message, passage);
      }
      [previous, unnumberedSince] = [label, 0];
    } else if (chapter.isCorrected) {
      unnumberedSince++;
    } else if (
      previous &&
      at < lastNumbered &&
      numbered >= chapters.length * LEAST_NUMBERED_SHARE &&
      !label &&
      !matterOf(name)
    ) {
      const message = `"${name}" is a chapter with no number among numbered ones. If it is no heading, correct it to text.`;
      warnings.add('HEADING_IN_DOUBT', message, passage);
    }
  });
}

/** Typed chapters of which a few are named by a time alone: those may only open a scene. */
function warnOfDatelines(
  items: NormalizedBlock[],
  chapters: Heading[],
  warnings: PlacedWarnings,
): void {
  if (chapters.some(({ label }) => label)) return;
  const datelines = chapters
    .flatMap(({ index, isCorrected }) => (isCorrected ? [] : items[index]))
    .filter((item) => hasRole(item, 'body'))
    .filter(({ text }) => isDate(text) || TIME_PASSING.test(text));
  if (datelines.length > chapters.length * MOST_DATELINES) return;
  for (const passage of datelines) {
    const message = `"${passage.text}" was taken for a chapter's title, but may only say when a scene takes place. If it is no heading, correct it to text.`;
    warnings.add('HEADING_IN_DOUBT', message, passage);
  }
}

function warnOfNoChapters(items: NormalizedBlock[], warnings: PlacedWarnings): void {
  const passages = items.filter(isPassage);
  const length = passages.reduce((sum, { text }) => sum + text.length, 0);
  const isLong =
    length > LONGEST_UNDIVIDED ||
    (passages.length >= MOST_UNDIVIDED_PARAGRAPHS && length > LONGEST_UNDIVIDED / 4);
  if (!isLong) return;
  warnings.addUnplaced(
    'NO_CHAPTERS_FOUND',
    'No chapter headings were found, so the book has a single entry in its contents. Start chapters with corrections, or mark each one: Heading 1 in Word, "# " in text or Markdown, <h1> in HTML.',
  );
}
