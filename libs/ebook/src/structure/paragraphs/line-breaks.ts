import { type SourceParagraph, USUAL_POINTS } from '../../model/source/blocks';
import {
  hasWords,
  isAnchor,
  isVisible,
  joinLines,
  type Run,
  sharedStyles,
  splitLines,
  STYLE,
  textOfRuns,
} from '../../model/source/runs';
import { parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import { startsLowerCase } from '../../support/typography';
import { isAttribution, isClosed, isDialogue, opensWithLeadIn } from './line-kinds';
import { isSceneBreakMark } from './scene-break-marks';

const LONGEST_VERSE_LINE = 110;
const CONTENTS_ENTRY = /(?:\t|\. ?\. ?|…)\s*\d{1,4}$/;
const LONGEST_HEADING_LINE = 80;

export function hasLineBreak({ atom }: Run): boolean {
  return typeof atom === 'string' && atom.includes('\n');
}

/**
 * The paragraphs that an author typed as one, with line breaks between them. Two breaks in a row
 * always end a paragraph, and give an empty piece. One does so in prose, but not in verse.
 */
export function splitAtLineBreaks({ runs, role, listItem }: SourceParagraph): Run[][] {
  const lines = splitLines(runs);
  if (role === 'heading' || role === 'title' || listItem) return [joinShownLines(lines)];
  return groupLines(lines).flatMap((group) =>
    role === 'verse' ? [joinLines(group)] : splitProse(group).map((piece) => joinLines(piece)),
  );
}

function joinShownLines(lines: Run[][]): Run[] {
  const shown = lines.filter((line) => line.some(isVisible));
  const blank = lines.filter((line) => !line.some(isVisible));
  return [...blank.flat().filter(isAnchor), ...joinLines(shown)];
}

/** A blank line is a group of its own, except the last: a trailing break shows nothing. */
function groupLines(lines: Run[][]): Run[][][] {
  const groups: Run[][][] = [];
  let open = false;
  for (const line of lines) {
    const shown = line.some(isVisible);
    if (open && shown) groups[groups.length - 1].push(line);
    else if (line !== lines.at(-1) || shown || line.some(isAnchor)) groups.push([line]);
    open = shown;
  }
  return groups;
}

function splitProse(lines: Run[][]): Run[][][] {
  if (lines.length === 1) return [lines];
  const texts = lines.map((line) => textOfRuns(line).trim());
  const isLong = (text: string): boolean => text.length > LONGEST_VERSE_LINE;
  const isProse =
    texts.some((text) => isLong(text) || isDialogue(text)) && shareOf(texts, isClosed) > 0.7;
  if (shareOf(texts, (text) => CONTENTS_ENTRY.test(text.slice(-12))) > 0.6)
    return lines.map((line) => [line]);
  // A song in italics may stand among the paragraphs.
  const isSung = (at: number): boolean =>
    !isLong(texts[at]) && (sharedStyles(lines[at]) & STYLE.emphasis) !== 0;
  const runsOn = (at: number): boolean =>
    startsLowerCase(texts[at]) || (isSung(at - 1) && isSung(at));
  const pieces = [[lines[0]]];
  for (let at = 1; at < lines.length; at++) {
    const [above, line] = [texts[at - 1], texts[at]];
    const endsParagraph =
      (isProse && (isClosed(above) || isLong(line) || !runsOn(at))) ||
      [above, line].some(isSceneBreakMark) ||
      (at === 1 && (headsLines(lines, above) || opensWithLeadIn(texts))) ||
      (isLong(line) &&
        isClosed(line) &&
        at === 1 &&
        above.length < LONGEST_HEADING_LINE &&
        !startsLowerCase(line)) ||
      (at === lines.length - 1 && endsQuotation(above, at) && isAttribution({ text: line })) ||
      (isClosed(above) && parseLabel(line)?.kind === 'chapter');
    if (endsParagraph) pieces.push([lines[at]]);
    else pieces[pieces.length - 1].push(lines[at]);
  }
  return pieces;
}

/** The last line of a poem may open with a dash too, so a longer passage must close its quotation marks. */
function endsQuotation(line: string, lineCount: number): boolean {
  return lineCount === 1 ? isClosed(line) : /["”»」]$/.test(line);
}

/** The first line is a number, or is bold or large where the rest are not: a heading, perhaps. */
function headsLines([first, ...rest]: Run[][], text: string): boolean {
  if (text.length > LONGEST_HEADING_LINE || text.endsWith(':')) return false;
  const label = parseLabel(text);
  const isLong = rest.length > 1 || textOfRuns(rest[0]).length > LONGEST_HEADING_LINE;
  if (label && !label.title && label.kind !== 'word') return isLong;
  const isBold = (line: Run[]): boolean => (sharedStyles(line) & STYLE.strong) !== 0;
  const size = (line: Run[]): number => line.find(hasWords)?.size ?? USUAL_POINTS;
  return isLong && ((isBold(first) && !rest.some(isBold)) || size(first) > size(rest[0]) * 1.15);
}
