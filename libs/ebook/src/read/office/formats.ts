import { STYLE } from '../../model/source/runs';

/** Further bits beside those of `STYLE`, which never leave the word-processor readers. */
export const HIDDEN = 1 << 20;
/** The text is Arabic, Hebrew or the like, which has its own bold, italics, size and language. */
export const COMPLEX_SCRIPT = 1 << 21;
export const COMPLEX_STRONG = 1 << 22;
export const COMPLEX_EMPHASIS = 1 << 23;
export const RUN_STYLES = HIDDEN - 1;

export interface RunFormat {
  /** The bits that it sets, and those that it clears. */
  on: number;
  off: number;
  size?: number;
  complexSize?: number;
  font?: string;
  /** A word processor keeps one language for each of three groups of scripts. */
  language?: string;
  asianLanguage?: string;
  complexLanguage?: string;
}

/** Holds only what a style or a paragraph states, so that it can be spread over what it inherits. */
export interface ParagraphFormat {
  /** `end` is the left of a right-to-left paragraph. */
  align?: 'start' | 'center' | 'end' | 'left' | 'right';
  rightToLeft?: boolean;
  /** In ems. */
  indent?: number;
  /** In ems; negative when the first line hangs. */
  firstLine?: number;
  /** In points. */
  spaceBefore?: number;
  spaceAfter?: number;
  /** No space is left between paragraphs of the same style. */
  contextualSpacing?: boolean;
  borderAbove?: boolean;
  borderBelow?: boolean;
  borderBeside?: boolean;
  pageBreakBefore?: boolean;
  pageBreakAfter?: boolean;
  /** From 0; 9 is body text. */
  outlineLevel?: number;
  listId?: string;
  listLevel?: number;
  dropCap?: boolean;
}

export const TWIPS_PER_POINT = 20;
export const TWIPS_PER_EM = 240;
const TWIPS_PER_UNIT = new Map([
  ['pt', TWIPS_PER_POINT],
  ['px', 15],
  ['pc', 240],
  ['in', 1440],
  ['cm', 567],
  ['mm', 56.7],
]);

/** Always with every field, so that all formats have one shape for the JavaScript engine. */
export function runFormat(on = 0, off = 0): RunFormat {
  return {
    on,
    off,
    size: undefined,
    complexSize: undefined,
    font: undefined,
    language: undefined,
    asianLanguage: undefined,
    complexLanguage: undefined,
  };
}

export const NO_FORMAT = runFormat();

export function setBits(format: RunFormat, bits: number, on: boolean): void {
  format.on = on ? format.on | bits : format.on & ~bits;
  format.off = on ? format.off & ~bits : format.off | bits;
}

export function setPosition(format: RunFormat, position: string | undefined): void {
  setBits(format, STYLE.superscript, position === 'superscript');
  setBits(format, STYLE.subscript, position === 'subscript');
}

export function overlay(below: RunFormat, above: RunFormat): RunFormat {
  if (above === NO_FORMAT) return below;
  return {
    on: (below.on & ~above.off) | above.on,
    off: (below.off | above.off) & ~above.on,
    size: above.size ?? below.size,
    complexSize: above.complexSize ?? below.complexSize,
    font: above.font ?? below.font,
    language: above.language ?? below.language,
    asianLanguage: above.asianLanguage ?? below.asianLanguage,
    complexLanguage: above.complexLanguage ?? below.complexLanguage,
  };
}

/** A length with a unit, or else in twips already. */
export function twips(length = ''): number {
  const value = Number.parseFloat(length) * (TWIPS_PER_UNIT.get(length.slice(-2)) ?? 1);
  return Number.isFinite(value) ? value : 0;
}
