import { isOnlyText, isVisible } from '../../model/source/runs';
import { groupBy } from '../../support/statistics';
import { isClosed, opensSpeech, widthOf } from '../paragraphs/line-kinds';
import { hasRole, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { BOX_SIDE, isLetteredMark } from '../paragraphs/scene-break-marks';
import type { TextConventions } from './conventions';
import { afterSceneGaps, isProse } from './gaps';

const FEWEST_REPEATS = 3;
const LONGEST_SIGN = 20;
const LONGEST_LETTERED_MARK = 30;
/** Faces and hands are what characters send each other. */
const ROW_OF_EMOJI =
  /^(?:(?![\u{1f440}-\u{1f450}\u{1f600}-\u{1f64f}\u{1f910}-\u{1f97a}])\p{Emoji_Presentation}\ufe0f? ?){3,}$/u;
const LEAST_SHARE_OF_LETTERED = 0.8;
const ELLIPSIS = /^(?:…+|\.{3,})$/;
/** In columns. */
const SHORTEST_NARRATION = 80;
/** In paragraphs. Dots that come closer together are pauses. */
const SHORTEST_SCENE = 3;
const LEAST_SHARE_OF_PARTING = 0.6;
const WIDEST_ORNAMENT = 0.6;

/** Adds the scene breaks that the author made with a border or with empty lines. */
export function withUnmarkedSceneBreaks(
  items: NormalizedBlock[],
  conventions: TextConventions,
): NormalizedBlock[] {
  const starts = new Set<NormalizedBlock>(afterSceneGaps(items, conventions));
  for (let at = 1; at < items.length; at++) {
    const above = items[at - 1];
    const item = items[at];
    if (!isProse(above) || !isProse(item) || item.form) continue;
    const isRuled =
      (above.borderBelow && !above.borderAbove) || (item.borderAbove && !item.borderBelow);
    if (isRuled && above.source !== item.source) starts.add(item);
  }
  if (starts.size === 0) return items;
  return items.flatMap((item) =>
    starts.has(item)
      ? [{ ...(item as Passage), runs: [], text: '', role: 'sceneBreak' as const }, item]
      : [item],
  );
}

/** A sign or a small picture that stands alone between paragraphs, again and again, parts scenes. */
export function markRepeatedBreaks(items: NormalizedBlock[]): void {
  const ellipses: number[] = [];
  const marks = items.flatMap((item, at) => {
    if (!hasRole(item, 'body') || item.listItem || item.text.length > LONGEST_LETTERED_MARK)
      return [];
    if (ELLIPSIS.test(item.text)) ellipses.push(at);
    const isMark = isSign(item);
    const isLettered = !isMark && isLetteredMark(item.text);
    const key = item.text === '' ? smallPictureIn(item) : (isMark || isLettered) && item.text;
    const isText = (other: NormalizedBlock | undefined): boolean =>
      isProse(other) && other.text.length > 1;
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
  if (ellipses.length >= FEWEST_REPEATS) markEllipses(items, ellipses);
}

/** Dots part the scenes of an author who has no other mark, unless they mostly fall in talk. */
function markEllipses(items: NormalizedBlock[], places: number[]): void {
  if (items.filter((item) => hasRole(item, 'sceneBreak')).length >= FEWEST_REPEATS) return;
  const isNarration = (item: NormalizedBlock | undefined): boolean =>
    isProse(item) && widthOf(item.text) >= SHORTEST_NARRATION && !opensSpeech(item.text);
  const inText = places.filter((at) =>
    [items[at - 1], items[at + 1]].every((near) => isProse(near) && /\p{L}/u.test(near.text)),
  );
  const parting = inText.filter(
    (at, index) =>
      at - (inText[index - 1] ?? -Infinity) > SHORTEST_SCENE &&
      (isNarration(items[at - 1]) || isNarration(items[at + 1])),
  );
  if (parting.length < Math.max(FEWEST_REPEATS, places.length * LEAST_SHARE_OF_PARTING)) return;
  for (const at of inText) Object.assign(items[at], { role: 'sceneBreak' });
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
