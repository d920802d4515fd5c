/* eslint-disable @typescript-eslint/no-require-imports */
import type { Conversion, ConversionInput, Manuscript } from './model/conversion';
import type { BookMetadata } from './model/document';
import type { ConversionLimits } from './model/limits';

// The HTTP thread imports this library but never converts, so the converter loads at first use.

/**
 * Turns a manuscript into an EPUB, or rejects with a ManuscriptError that names the fault.
 * The same input gives the same bytes.
 */
export function convert(input: ConversionInput): Promise<Conversion> {
  return (require('./convert') as typeof import('./convert')).convert(input);
}

/** What the manuscript says about itself. Rejects as `convert` would if it cannot be read. */
export function readMetadata(
  manuscript: Manuscript,
  limits: ConversionLimits,
): Promise<Partial<BookMetadata>> {
  const reading = require('./read-metadata') as typeof import('./read-metadata');
  return new Promise((resolve) => resolve(reading.readMetadata(manuscript, limits)));
}
