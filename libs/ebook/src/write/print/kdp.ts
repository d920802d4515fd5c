import type { PrintOptions } from '../../model/design';

export type Trim = NonNullable<PrintOptions['trim']>;
export type Paper = NonNullable<PrintOptions['paper']>;

export const POINTS_PER_INCH = 72;

/** KDP's rules for paperbacks. Lengths are in inches. */
export const KDP = {
  leastPages: 24,
  mostPages: { white: 828, cream: 776 },
  mostPagesByTrim: {
    '8.5x11': { white: 590, cream: 550 },
    '8.27x11.69': { white: 780, cream: 730 },
  } as Partial<Record<Trim, Record<Paper, number>>>,
  insideMargins: [
    { upToPages: 150, least: 0.375 },
    { upToPages: 300, least: 0.5 },
    { upToPages: 500, least: 0.625 },
    { upToPages: 700, least: 0.75 },
  ],
  widestInsideMargin: 0.875,
  spinePerPage: { white: 0.002252, cream: 0.0025 },
  leastPagesForSpineText: 79,
  /** Between the spine's text and each fold. */
  spineClearance: 0.0625,
  bleed: 0.125,
  barcode: { width: 2, height: 1.2, inset: 0.25 },
  dotsPerInch: 300,
};

export function trimInches(trim: Trim): { width: number; height: number } {
  const [width, height] = trim.split('x').map(Number);
  return { width, height };
}

export function mostPages(trim: Trim, paper: Paper): number {
  return (KDP.mostPagesByTrim[trim] ?? KDP.mostPages)[paper];
}

export function leastInsideMargin(pages: number): number {
  const rule = KDP.insideMargins.find(({ upToPages }) => pages <= upToPages);
  return rule?.least ?? KDP.widestInsideMargin;
}

export function spineInches(pages: number, paper: Paper): number {
  return Number((pages * KDP.spinePerPage[paper]).toFixed(6));
}
