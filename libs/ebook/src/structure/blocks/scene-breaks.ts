import { isOnlyText, isVisible } from '../../model/source/runs';
import { groupBy, median } from '../../support/statistics';
import { isClosed } from '../paragraphs/line-kinds';
import {
  hasRole,
  isAligned,
  isPlain,
  type NormalizedBlock,
  type Passage,
} from '../paragraphs/passage';
import { BOX_SIDE, isLetteredMark } from '../paragraphs/scene-break-marks';
import type { TextConventions } from './conventions';

const NEIGHBOURS = 3;
/** A section in which more of the gaps are wide is merely spaced unevenly. */
const MOST_WIDE_GAPS = 0.2;
const POINTS_PER_LINE = 12;
const FEWEST_REPEATS = 3;
const LONGEST_SIGN = 20;
const LONGEST_LETTERED_MARK = 30;
/** Faces and hands are what characters send each other. */
const ROW_OF_EMOJI =
  /^(?:(?![\u{1f440}-\u{1f450}\u{1f600}-\u{1f64f}\u{1f910}-\u{1f97a}])\p{Emoji_Presentation}\ufe0f? ?){3,}$/u;
const LEAST_SHARE_OF_LETTERED = 0.8;
const WIDEST_ORNAMENT = 0.6;

/** Adds the scene breaks that the author made with a border or with empty lines. */
export function withUnmarkedSceneBreaks(
  items: NormalizedBlock[],
  conventions: TextConventions,
): NormalizedBlock[] {
  const gaps: { item: Passage; lines: number }[] = [];
  const starts = new Set<NormalizedBlock>();
  for (let at = 1; at < items.length; at++) {
    const [above, item] = [items[at - 1], items[at]];
    if (!isProse(above) || !isProse(item) || item.form) continue;
    const isRuled =
      (above.borderBelow && !above.borderAbove) || (item.borderAbove && !item.borderBelow);
    if (isRuled && above.source !== item.source) starts.add(item);
    if (
      !isClosed(above.text) ||
      above.text.endsWith(':') ||
      (!isClosed(item.text) && item.text.length < 100)
    )
      continue;
    const styled = Math.max(
      0,
      Math.floor((item.spaceBefore - conventions.usualSpace) / POINTS_PER_LINE),
    );
    // Two line breaks are how a pasted paragraph ends, and a new page has any number of lines above it.
    const typed = item.pageBreakBefore
      ? 0
      : item.blankBefore -
        Number(item.followsLineBreak && item.blankBefore === 1 && conventions.linesAreParagraphs);
    gaps.push({ item, lines: typed + styled });
  }
  for (const item of wideGaps(gaps, conventions)) starts.add(item);
  if (starts.size === 0) return items;
  return items.flatMap((item) =>
    starts.has(item)
      ? [{ ...(item as Passage), runs: [], text: '', role: 'sceneBreak' as const }, item]
      : [item],
  );
}

/** A gap parts scenes only if it is much wider than those near it, and such gaps are rare. */
function wideGaps(
  gaps: { item: Passage; lines: number }[],
  { marksSceneBreaks, linesAreParagraphs }: TextConventions,
): Passage[] {
  const usual =
    gaps.length > 2 ? median(gaps.map(({ lines }) => lines)) : Number(!linesAreParagraphs);
  const least = usual * 2 + (marksSceneBreaks ? 3 : 1);
  const wide = gaps.flatMap(({ lines }, at) => (lines >= least ? at : []));
  if (wide.length > Math.max(1, gaps.length * MOST_WIDE_GAPS)) return [];
  return wide
    .filter((at) => {
      const near = gaps.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
      const asWide = near.filter(({ lines }) => lines >= gaps[at].lines).length;
      // One empty line above and one below set a letter or a sign off, and start no scene.
      return asWide === 1 || (gaps[at].lines > 1 && asWide === 2);
    })
    .map((at) => gaps[at].item);
}

function isProse(item: NormalizedBlock): item is Passage {
  return isPlain(item) && !isAligned(item) && item.text !== '';
}

/** A sign or a small picture that stands alone between paragraphs, again and again, parts scenes. */
export function markRepeatedBreaks(items: NormalizedBlock[]): void {
  const marks = items.flatMap((item, at) => {
    if (!hasRole(item, 'body') || item.listItem || item.text.length > LONGEST_LETTERED_MARK)
      return [];
    const isMark = isSign(item);
    const isLettered = !isMark && isLetteredMark(item.text);
    const key = item.text === '' ? smallPictureIn(item) : (isMark || isLettered) && item.text;
    const isText = (other: NormalizedBlock | undefined): boolean =>
      !!other && isProse(other) && other.text.length > 1;
    const above = items[at - 1];
    return key && isText(above) && isText(items[at + 1]) && isClosed((above as Passage).text)
      ? [{ item, key, isLettered }]
      : [];
  });
  const lettered = marks.filter(({ isLettered }) => isLettered).length;
  for (const alike of groupBy(marks, ({ key }) => key).values()) {
    const [{ item: first, isLettered }] = alike;
    // Letters that differ from mark to mark are numbers, or name whose scene it is.
    if (isLettered && alike.length < lettered * LEAST_SHARE_OF_LETTERED) continue;
    const isClear = first.align === 'center' && !first.illustration && !isLettered;
    if (isClear || alike.length >= FEWEST_REPEATS)
      for (const { item } of alike) Object.assign(item, { role: 'sceneBreak' });
  }
}

/** Silence and surprise, as in "…" and "?!", are words of the story unless they are centred. */
function isSign({ text, align, runs }: Passage): boolean {
  if (text.length > LONGEST_SIGN || !isOnlyText(runs) || BOX_SIDE.test(text)) return false;
  if (ROW_OF_EMOJI.test(text)) return true;
  if (align === 'center') return /^(?:[^\p{L}\p{N}?!"“”]+|[xo])$/u.test(text);
  return !/[\p{L}\p{N}?!？！"“”「'.…。{}()[\]]|\p{Emoji_Presentation}/u.test(text);
}

function smallPictureIn({ runs }: Passage): string | undefined {
  const shown = runs.filter(isVisible);
  const image = shown[0]?.atom;
  if (shown.length !== 1 || typeof image !== 'object' || image.kind !== 'image') return undefined;
  return (image.widthShare ?? 0) <= WIDEST_ORNAMENT ? image.image : undefined;
}
