import { leastInsideMargin, POINTS_PER_INCH, type Trim, trimInches } from './kdp';
import { hasCapitals } from './scripts';

/** In points. None of it depends on the page count, so neither do the page breaks. */
export interface PageLayout {
  width: number;
  height: number;
  top: number;
  /** The width of the text. */
  measure: number;
  lines: number;
  /** From one baseline to the next. */
  line: number;
  fontSize: number;
}

/** A book is set closely only if it could not be bound otherwise. */
export type Setting = 'usual' | 'close';

const SETTINGS = {
  usual: { sideMarginsShare: 0.27, pointsSmaller: 0, spacingScale: 1 },
  close: { sideMarginsShare: 0.23, pointsSmaller: 1, spacingScale: 0.95 },
};
/** In points, both together: what the thickest book needs. */
const LEAST_SIDE_MARGINS = 97;
const TOP_SHARE = 0.095;
const LEAST_BOTTOM_SHARE = 0.082;
/** EB Garamond is small for its size. Other scripts need smaller type with more space between lines. */
const TYPE = { alphabet: { scale: 1, spacing: 1.3 }, other: { scale: 0.9, spacing: 1.65 } };
/** The share of each step in KDP's least margin by which the text moves outwards. */
const GUTTER_GROWTH = 0.4;
/** In points: how far italics and hanging punctuation may reach into a margin. */
export const OVERHANG = 7;

export function pageLayout(trim: Trim, language: string, setting: Setting): PageLayout {
  const { sideMarginsShare, pointsSmaller, spacingScale } = SETTINGS[setting];
  const inches = trimInches(trim);
  const [width, height] = [inches.width * POINTS_PER_INCH, inches.height * POINTS_PER_INCH];
  const { scale, spacing } = TYPE[hasCapitals(language) ? 'alphabet' : 'other'];
  const fontSize = (fontSizeFor(inches.width) - pointsSmaller) * scale;
  const line = fontSize * spacing * spacingScale;
  return {
    width,
    height,
    top: height * TOP_SHARE,
    measure: width - Math.max(width * sideMarginsShare, LEAST_SIDE_MARGINS),
    lines: Math.floor((height * (1 - TOP_SHARE - LEAST_BOTTOM_SHARE)) / line),
    line,
    fontSize,
  };
}

/** Wider pages take larger type, which keeps a line to a length that the eye can follow. */
function fontSizeFor(inchesWide: number): number {
  if (inchesWide < 5.5) return 11;
  if (inchesWide < 6.5) return 11.5;
  return inchesWide < 7.5 ? 12 : 12.5;
}

/** The thicker the book, the more of each page the binding hides. */
export function insideMargin({ width, measure }: PageLayout, pages: number): number {
  const growth = (leastInsideMargin(pages) - leastInsideMargin(0)) * GUTTER_GROWTH;
  return Math.max((width - measure) / 2 + growth * POINTS_PER_INCH, safeInsideMargin(pages));
}

export function safeInsideMargin(pages: number): number {
  return leastInsideMargin(pages) * POINTS_PER_INCH + OVERHANG;
}
