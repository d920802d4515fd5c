import { STYLE } from '../../model/source/runs';
import { median, shareOf } from '../../support/statistics';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { isClosed } from '../paragraphs/line-kinds';
import {
  hasRole,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { type GapHabits, measureGapHabits, type Spacing } from './gaps';
import { findSpeakers } from './speeches';

/** What is usual in one manuscript, which decides what its lines and gaps mean. */
export interface TextConventions extends Spacing, GapHabits {
  body: BodyFormatting;
  /** False where the markup is the whole truth, so that short or indented paragraphs mean nothing. */
  inferFromLayout: boolean;
  /** Most of the book is verse, so a section of short lines needs no more proof. */
  isPoetry?: boolean;
  /** Empty unless the text is a play. */
  speakers: Set<string>;
}

const SAMPLE = 1000;
const LONGEST_LINE = 90;
const ENOUGH_PARAGRAPHS = 5;

export function measureConventions(
  items: NormalizedBlock[],
  body: BodyFormatting,
  inferFromLayout: boolean,
): TextConventions {
  const step = Math.ceil(items.length / SAMPLE) | 1;
  const pairs: [above: Passage, below: Passage][] = [];
  for (let at = 1; at < items.length; at += step) {
    const [above, below] = [items[at - 1], items[at]];
    if (isPlain(above) && isPlain(below)) pairs.push([above, below]);
  }
  const marks = items.filter(
    (item, at) => hasRole(item, 'sceneBreak') && isPlain(items[at - 1]) && isPlain(items[at + 1]),
  );
  const spacing = {
    linesAreParagraphs: linesAreParagraphs(pairs),
    usualSpace: median(
      pairs.filter(([, below]) => !below.followsLineBreak).map(([, below]) => below.spaceBefore),
    ),
  };
  return {
    body,
    inferFromLayout,
    ...spacing,
    ...measureGapHabits(inferFromLayout ? items : [], spacing, marks.length),
    speakers: findSpeakers(items.filter(isPlain)),
  };
}

function linesAreParagraphs(pairs: [Passage, Passage][]): boolean {
  const isTight = ([, below]: Passage[]): boolean => below.blankBefore === 0;
  const sentences = pairs.filter((pair) => pair.every(({ text }) => isClosed(text)));
  const long = sentences.filter((pair) => pair.every(({ text }) => text.length > LONGEST_LINE));
  if (long.length >= ENOUGH_PARAGRAPHS) return shareOf(long, isTight) > 0.5;
  const tight = sentences.filter(isTight).length;
  return tight > sentences.length / 2 && tight > pairs.filter(isTight).length * 0.3;
}

/** Whether more than the space between two lines stands above a paragraph. */
export function isSetApart(
  { blankBefore, spaceBefore, pageBreakBefore }: Passage,
  { usualSpace }: TextConventions,
): boolean {
  return blankBefore > 0 || spaceBefore >= usualSpace + 5 || pageBreakBefore === true;
}

/** Whether a line stands close under another and is set as that one is. */
export function isNextLine(above: Passage, line: Passage, conventions: TextConventions): boolean {
  // A line that is indented with spaces may come to stand in the middle by chance.
  const isCentered = ({ align, firstLineIndent }: Passage): boolean =>
    align === 'center' && !firstLineIndent;
  return (
    !isSetApart(line, conventions) &&
    isCentered(above) === isCentered(line) &&
    isWhollyIn(above, STYLE.strong) === isWhollyIn(line, STYLE.strong)
  );
}
