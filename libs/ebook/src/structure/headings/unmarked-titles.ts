import { STYLE } from '../../model/source/runs';
import { median } from '../../support/statistics';
import { endsClause, endsSentence, startsSpeech } from '../../support/typography';
import { hasRole, isPlain, isWhollyIn, type NormalizedBlock } from '../paragraphs/passage';
import type { PlacedWarnings } from '../placed-warnings';
import type { Heading } from './heading';

const LONGEST_TITLE = 60;
const MOST_SUSPECTS = 3;
const SHORTEST_CHAPTER = 5;

/**
 * Among marked chapters with no numbers to count, a line in bold may be a chapter's title or a
 * subheading. It is worth a warning if such lines are rare, and a chapter's length lies on each side.
 */
export function warnOfUnmarkedTitles(
  items: NormalizedBlock[],
  headings: Heading[],
  warnings: PlacedWarnings,
): void {
  const chapters = headings.flatMap((heading, at) =>
    heading.role === 'chapter' && hasRole(items[heading.index], 'heading')
      ? [{ ...heading, end: headings[at + 1]?.index ?? items.length }]
      : [],
  );
  if (chapters.length < 2 || chapters.some(({ label }) => label)) return;
  const least = Math.max(
    SHORTEST_CHAPTER,
    median(chapters.map(({ index, end }) => end - index)) * 0.6,
  );
  const lines = chapters.flatMap(({ index, end }) =>
    items
      .slice(index, end)
      .flatMap((line, offset) =>
        isPlain(line) &&
        !line.form &&
        !line.leftOut &&
        readsAsTitle(line.text) &&
        isWhollyIn(line, STYLE.strong)
          ? [{ line, room: Math.min(offset, end - index - offset) }]
          : [],
      ),
  );
  if (lines.length > MOST_SUSPECTS) return;
  for (const { line } of lines.filter(({ room }) => room >= least)) {
    const message = `"${line.text}" looks like a title, but is not marked as the chapters' titles are, so it is set as text. If a chapter starts here, correct it to one.`;
    warnings.add('HEADING_IN_DOUBT', message, line);
  }
}

function readsAsTitle(text: string): boolean {
  return (
    text.length <= LONGEST_TITLE && !endsSentence(text) && !endsClause(text) && !startsSpeech(text)
  );
}
