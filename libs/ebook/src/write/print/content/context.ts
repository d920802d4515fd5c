import type { Warnings } from '../../../model/warnings';
import type { Theme } from '../../../themes/theme';
import type { PageLayout } from '../page-layout';
import type { Footnotes } from './footnotes';
import type { Pictures } from './pictures';

/** The book's shared state, and the space in which a block is being set. */
export interface Context {
  layout: PageLayout;
  theme: Theme;
  pictures: Pictures;
  footnotes: Footnotes;
  warnings: Warnings;
  /** The width of a line here, in points. */
  room: number;
  fontSize: number;
  /** How many lists, quotations and tables lie around this place. */
  depth: number;
  inNote?: boolean;
}

export function nested(context: Context, indent: number): Context {
  return { ...context, room: context.room - indent, depth: context.depth + 1 };
}

/** For a number that the manuscript gave, which may be anything. */
export function bounded(value: number, least: number, most: number): number {
  return value > least ? Math.min(value, most) : least;
}
