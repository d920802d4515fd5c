import type { ConversionLimits } from './limits';
import type { Warnings } from './warnings';

/** What every reader is given beside the manuscript. */
export interface ReadContext {
  limits: ConversionLimits;
  warnings: Warnings;
  /** What the request says, which helps to tell a title page from a chapter heading. */
  submitted: { title?: string; author?: string; language?: string };
  /** The manuscript came as text, which GetBook gives back exactly, with all that is left out. */
  sentAsText?: boolean;
  /** Only what the file says of itself is wanted, so a reader stops after this many paragraphs. */
  paragraphLimit?: number;
}
