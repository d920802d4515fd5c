import type { EncodedImage } from '../../model/conversion';
import type { Place, Warnings } from '../../model/warnings';
import type { Theme } from '../../themes/theme';
import type { Links } from './links';
import type { Notes } from './notes';

export interface BookImage extends EncodedImage {
  /** Relative to the package document. */
  path: string;
  /** What the author would call it. */
  name: string;
}

/** What the book turns out to hold. The accessibility metadata follows it. */
export type Feature =
  'headings' | 'describedImages' | 'undescribedImages' | 'math' | 'ruby' | 'printedPages';

/** How many blocks of these kinds the book has. The stylesheet follows it. */
export type BlockCounts = Record<'paragraph' | 'code', number>;

export interface RenderContext {
  links: Links;
  notes: Notes;
  /** By the document's keys. An image that could not be converted is absent. */
  images: ReadonlyMap<string, BookImage>;
  rightToLeft: boolean;
  theme: Theme;
  /** The levels of the last heading, and of the last that opened a page. No level is skipped. */
  headingLevel: number;
  openingLevel: number;
  /** The section being written, for warnings. */
  section?: { title: string; place?: Place };
  features: Set<Feature>;
  counts: BlockCounts;
  warnings: Warnings;
}

/** Keeps a number from a manuscript within what markup allows. */
export function clampInteger(value: number | undefined, min: number, max: number): number {
  return Math.min(Math.max(Math.round(value ?? min) || 0, min), max);
}
