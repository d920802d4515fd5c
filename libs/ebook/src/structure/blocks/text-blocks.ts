import type { Block, Paragraph } from '../../model/document';
import { toInlines } from '../../model/source/inlines';
import {
  isAnchor,
  isVisible,
  joinLines,
  type Run,
  splitLines,
  textOfRuns,
  trimRuns,
} from '../../model/source/runs';
import { shareOf } from '../../support/statistics';
import { isCapitals } from '../../support/typography';
import { hasLineBreak } from '../paragraphs/line-breaks';
import { isAligned, isPlain, type NormalizedBlock, type Passage } from '../paragraphs/passage';
import { BOX_SIDE, ornamentIn } from '../paragraphs/scene-break-marks';

const DEEPEST_VERSE_INDENT = 12;
const SPACES_PER_EM = 2;
const SPACES_PER_TAB = 4;
const CODE = /\w ?[-+:]?= ?[\w[("'-]|\w\(.*\)[;:]?$|[{}]$|^(?:\/\/|%|#include)/;
const TABLE_ROW = /\S {3,}\S|^[|+].*[|+]$/;

export function paragraphBlock(passage: Passage): Paragraph {
  const paragraph: Paragraph = { kind: 'paragraph', content: toInlines(passage.runs) };
  if (passage.direction) paragraph.direction = passage.direction;
  if (isAligned(passage)) paragraph.align = passage.align;
  return paragraph;
}

/** Lines that keep their breaks: a stanza, centred lines, or columns lined up with spaces. */
export function linesBlock(passages: Passage[]): Block {
  const lines = passages.flatMap(({ runs, indent = 0, firstLineIndent = 0 }) =>
    splitLines(runs).map((line, at) => ({
      line,
      indent:
        indent +
        (at === 0 && !runs.some(hasLineBreak) ? Math.max(firstLineIndent, 0) : 0) +
        typedIndent(line),
    })),
  );
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  const isGuessed = !passages[0].form;
  if (isGuessed && areFixedWidth(passages)) {
    const rows = lines.map(
      ({ line, indent }) => ' '.repeat((indent - margin) * SPACES_PER_EM) + textOfRuns(line).trim(),
    );
    return { kind: 'code', text: rows.join('\n') };
  }
  // Typed lines of about one length may stand near the middle by chance.
  const isRagged =
    margin === 0 ||
    lines.some(({ line, indent }) => indent > margin + 2 || isCapitals(textOfRuns(line)));
  if (
    isGuessed &&
    passages.every(({ align }) => align === 'center') &&
    (isRagged || passages.length === 1)
  ) {
    return {
      kind: 'paragraph',
      align: 'center',
      content: toInlines(joinLines(lines.map(({ line }) => trimRuns(line)))),
    };
  }
  return {
    kind: 'verse',
    lines: lines.map(({ line, indent }) => ({
      content: toInlines(line),
      indent: Math.min(Math.floor(indent - margin + 0.25), DEEPEST_VERSE_INDENT),
    })),
  };
}

/** Rows of a typed table, or lines of a program. */
export function areFixedWidth(passages: Passage[]): boolean {
  return (
    passages.length > 2 &&
    shareOf(passages, isTableRowOrCode) > 0.7 &&
    passages.every(({ runs }) => isBareText(runs))
  );
}

function isTableRowOrCode({ text }: Passage): boolean {
  return TABLE_ROW.test(text) || CODE.test(text);
}

/** A frame drawn with box characters holds together only in fixed-width type. */
export function markTypedBoxes(items: NormalizedBlock[]): void {
  for (const item of items) {
    const isSide = isPlain(item) && !item.form && item.text >= '│' && BOX_SIDE.test(item.text);
    if (isSide && isBareText(item.runs)) (item as Passage).role = 'code';
  }
}

function isBareText(runs: Run[]): boolean {
  return runs.every(({ atom, link }) => typeof atom === 'string' && !link);
}

/** The break that a row of marks makes, with the author's own ornament if it has one. */
export function sceneBreakBlock(marks: Passage[]): Block {
  for (const { runs, text } of marks) {
    const picture = runs.find(
      ({ atom }) => typeof atom !== 'string' && atom.kind === 'image',
    )?.atom;
    if (typeof picture === 'object' && picture.kind === 'image')
      return { kind: 'sceneBreak', ornament: picture };
    const ornament = /[\p{L}\p{N}]/u.test(text) ? undefined : ornamentIn(text);
    if (ornament) return { kind: 'sceneBreak', ornament };
  }
  return { kind: 'sceneBreak' };
}

function typedIndent(line: Run[]): number {
  const text = textOfRuns(line);
  const space = text.slice(0, text.length - text.trimStart().length);
  return space.replaceAll('\t', ' '.repeat(SPACES_PER_TAB)).length / SPACES_PER_EM;
}

export function codeBlock(passages: Passage[]): Block {
  const lines = passages.map(
    ({ runs, blankBefore }, index) => '\n'.repeat(index > 0 ? blankBefore : 0) + textOfRuns(runs),
  );
  return { kind: 'code', text: lines.join('\n').replaceAll('\u00a0', ' ').trimEnd() };
}

/** The figure that a paragraph makes when a picture is all that it shows. */
export function figure({ runs, text }: Passage, caption?: Passage): Block | undefined {
  if (text !== '') return undefined;
  const shown = runs.filter(isVisible);
  const image = shown[0]?.atom;
  if (shown.length !== 1 || shown[0].link) return undefined;
  if (typeof image === 'string' || image.kind !== 'image') return undefined;
  const legend = toInlines([...runs.filter(isAnchor), ...(caption?.runs ?? [])]);
  return legend.length > 0 ? { kind: 'figure', image, caption: legend } : { kind: 'figure', image };
}
