import { STYLE } from '../../model/source/runs';
import { median } from '../../support/statistics';
import { isClosed } from '../paragraphs/line-kinds';
import {
  isAligned,
  isPlain,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';

/** What stands between two paragraphs when the author adds nothing. */
export interface Spacing {
  /** Nothing more stands between two paragraphs than between two lines of verse. */
  linesAreParagraphs: boolean;
  /** The space that styles put between two paragraphs, in points. */
  usualSpace: number;
}

/** What the gaps of a whole manuscript mean. Sizes are in empty lines. */
export interface GapHabits {
  /** The author marks scene breaks, so a gap is seldom one. */
  marksSceneBreaks: boolean;
  /** The gap with which the author parts scenes again and again, however short they are. */
  sceneGap?: number;
  /** Gaps up to this size are strewn all through the text, and mean nothing. */
  strayGap?: number;
}

/** The room between two paragraphs of prose. */
interface Gap {
  above: Passage;
  below: Passage;
  lines: number;
}

const POINTS_PER_LINE = 12;
const ENOUGH_MARKS = 3;
const FEWEST_FOR_A_HABIT = 4;
const LEAST_SCENE_GAPS = 0.01;
const MOST_SCENE_GAPS = 0.25;
const LEAST_STRAY_GAPS = 0.12;
const FEWEST_TO_SHOW_STRAYS = 100;
/** So many wide gaps in a row are a stretch that was pasted in. */
const PASTED_RUN = 4;
const NEIGHBOURS = 3;
/** A section in which more of the gaps are wide is merely spaced unevenly. */
const MOST_WIDE_GAPS = 0.2;
/** In characters. Less between two gaps is a letter or a sign that they set off. */
const SHORTEST_SCENE = 600;
const LONGEST_LABEL = 100;

/** `marks` counts the scene breaks that the author typed or drew. */
export function measureGapHabits(
  items: NormalizedBlock[],
  spacing: Spacing,
  marks: number,
): GapHabits {
  const gaps = gapsIn(items, spacing);
  const usual = usualGap(gaps, spacing);
  const wide = Math.max(usual * 2 + 1, usual + 2);
  let [slight, wider] = [0, 0];
  gaps.forEach((gap, at) => {
    if (gap.lines <= usual || !mayPartScenes(gap) || isPasted(gaps, at, usual + 1)) return;
    if (gap.lines < wide) slight++;
    else wider++;
  });
  const isHabit =
    wider >= Math.max(FEWEST_FOR_A_HABIT, marks, slight * 2, gaps.length * LEAST_SCENE_GAPS) &&
    wider <= gaps.length * MOST_SCENE_GAPS;
  const isStrewn = gaps.length >= FEWEST_TO_SHOW_STRAYS && slight > gaps.length * LEAST_STRAY_GAPS;
  return {
    marksSceneBreaks: marks >= ENOUGH_MARKS,
    sceneGap: isHabit ? wide : undefined,
    strayGap: isStrewn ? wide - 1 : undefined,
  };
}

/** The paragraphs of a section that start a scene under a gap. */
export function afterSceneGaps(items: NormalizedBlock[], habits: Spacing & GapHabits): Passage[] {
  const { marksSceneBreaks, sceneGap = Infinity, strayGap = 0 } = habits;
  const gaps = gapsIn(items, habits);
  const usual = usualGap(gaps, habits);
  const least = usual * 2 + (marksSceneBreaks ? 3 : 1);
  const wide = gaps.filter((gap) => gap.lines >= least && mayPartScenes(gap));
  const areRare = wide.length <= Math.max(1, gaps.length * MOST_WIDE_GAPS);
  return gaps
    .filter((gap, at) => {
      if (gap.lines >= sceneGap) return mayPartScenes(gap) && !isPasted(gaps, at, sceneGap);
      const isWide = gap.lines >= least && gap.lines > strayGap;
      return areRare && isWide && mayPartScenes(gap) && standsOut(gaps, at);
    })
    .map(({ below }) => below);
}

export function isProse(item: NormalizedBlock | undefined): item is Passage {
  return isPlain(item) && !isAligned(item) && item.text !== '';
}

function gapsIn(items: NormalizedBlock[], { usualSpace, linesAreParagraphs }: Spacing): Gap[] {
  const gaps: Gap[] = [];
  for (let at = 1; at < items.length; at++) {
    const above = items[at - 1];
    const below = items[at];
    if (!isProse(above) || !isProse(below)) continue;
    const { spaceBefore, blankBefore, followsLineBreak, pageBreakBefore } = below;
    const styled = Math.max(0, Math.floor((spaceBefore - usualSpace) / POINTS_PER_LINE));
    // Two line breaks are how a pasted paragraph ends, and a new page has any number of lines above it.
    const endsPasted = followsLineBreak === true && blankBefore === 1 && linesAreParagraphs;
    gaps.push({ above, below, lines: styled + (pageBreakBefore || endsPasted ? 0 : blankBefore) });
  }
  return gaps;
}

/** Lines of verse and of lists stand close in any text, so only sentences tell what is usual. */
function usualGap(gaps: Gap[], { linesAreParagraphs }: Spacing): number {
  const step = Math.ceil(gaps.length / 200) | 1;
  const sample = gaps.filter((gap, at) => at % step === 0 && mayPartScenes(gap));
  return sample.length > 2 ? median(sample.map(({ lines }) => lines)) : Number(!linesAreParagraphs);
}

function mayPartScenes({ above, below }: Gap): boolean {
  return (
    !below.form &&
    isClosed(above.text) &&
    !above.text.endsWith(':') &&
    (below.text.length >= LONGEST_LABEL || isClosed(below.text))
  );
}

function isPasted(gaps: Gap[], at: number, least: number): boolean {
  let run = 1;
  for (const step of [-1, 1]) {
    for (let next = at + step; run < PASTED_RUN && gaps[next]?.lines >= least; next += step) run++;
  }
  return run >= PASTED_RUN;
}

/** At most one gap near it is as wide, and the two do not merely set a letter or a sign off. */
function standsOut(gaps: Gap[], at: number): boolean {
  const { lines } = gaps[at];
  const from = Math.max(0, at - NEIGHBOURS);
  const asWide = gaps
    .slice(from, at + NEIGHBOURS + 1)
    .flatMap((gap, offset) => (gap.lines >= lines ? from + offset : []));
  if (asWide.length !== 2) return asWide.length === 1;
  const between = gaps.slice(asWide[0], asWide[1]).map(({ below }) => below);
  const isScene =
    between.length > 1 &&
    between.reduce((sum, { text }) => sum + text.length, 0) >= SHORTEST_SCENE &&
    !between.some((passage) => isWhollyIn(passage, STYLE.emphasis));
  return !gaps[asWide[0]].above.text.endsWith(':') && (lines > 1 || isScene);
}
