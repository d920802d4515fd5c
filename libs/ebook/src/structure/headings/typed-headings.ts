import type { ReadContext } from '../../model/reader';
import { USUAL_POINTS } from '../../model/source/blocks';
import { hasWords, isFormula, joinLines, STYLE, textRun } from '../../model/source/runs';
import type { BodyFormatting } from '../paragraphs/body-formatting';
import { isWhollyIn, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import type { FoundHeading, ParagraphEvidence } from './evidence';
import type { Heading } from './heading';
import { LONGEST_HEADING } from '../../support/language/labels/parse-label';

const NO_EVIDENCE: ParagraphEvidence = { text: '' };
/** Space that a style puts above a paragraph counts as one empty line for this many points. */
const POINTS_PER_LINE = 14;

export type KnownNames = ReadContext['submitted'];

/** What the detector is told of each paragraph. One that cannot be a heading has no text. */
export function evidenceOf(
  items: NormalizedBlock[],
  body: BodyFormatting,
  usualSpace: number,
): ParagraphEvidence[] {
  return items.map((item) => {
    if (!mayBeHeading(item)) return NO_EVIDENCE;
    const isShort = item.text.length <= LONGEST_HEADING;
    const extraSpace = Math.max(0, Math.floor((item.spaceBefore - usualSpace) / POINTS_PER_LINE));
    const isUnderlined =
      isShort && (isWhollyIn(item, STYLE.underline) || (item.borderBelow && item.borderAbove));
    return {
      text: typedText(item),
      blankBefore: item.blankBefore + extraSpace,
      bold: isShort && !body.bold && isWhollyIn(item, STYLE.strong),
      centered: !body.centered && item.align === 'center',
      fontScale: isShort ? sizeOf(item) / body.size : 1,
      pageBreakBefore: item.pageBreakBefore,
      underline: item.underline ?? (isUnderlined ? '_' : undefined),
    };
  });
}

export function sizeOf({ runs }: Passage): number {
  return runs.findLast(hasWords)?.size ?? USUAL_POINTS;
}

/** An item of a numbered list is read with its number, since authors number chapters that way too. */
function typedText({ text, listItem }: Passage): string {
  return listItem ? `${listItem.number}. ${text}` : text;
}

export function mayBeHeading(item: NormalizedBlock | undefined): item is Passage {
  if (item?.kind !== 'paragraph' || item.leftOut || item.text === '') return false;
  if (item.role !== 'body' && item.role !== 'subtitle' && item.role !== 'title') return false;
  if (item.listItem && !isNumberedTitle(item)) return false;
  if (item.runs.length === 1 && !item.runs[0].link && typeof item.runs[0].atom === 'string')
    return !item.illustration;
  // A line that links to somewhere else belongs to a list of contents.
  return (
    !item.illustration &&
    !item.runs.some((run) => isFormula(run) || (run.link?.kind === 'internalLink' && hasWords(run)))
  );
}

function isNumberedTitle(item: Passage): boolean {
  const { listItem, text } = item;
  return (
    listItem?.marker === 'decimal' &&
    listItem.depth === 0 &&
    text.length < 80 &&
    (isWhollyIn(item, STYLE.strong) || item.align === 'center' || item.pageBreakBefore === true)
  );
}

/** A detected heading with the runs of its paragraphs, unless one of them cannot be a heading. */
export function toHeading(
  items: NormalizedBlock[],
  { index, span, depth, label, role }: FoundHeading,
): Heading | undefined {
  const lines = items.slice(index, index + span);
  if (!lines.every(mayBeHeading)) return undefined;
  const runs = joinLines(lines.map((line) => line.runs));
  if (lines[0].listItem) runs.unshift(textRun(`${lines[0].listItem.number}. `, runs[0].styles));
  return { index, span, level: depth, runs, label, role, hasFirmRole: true, isTyped: true };
}
