/* eslint-disable @typescript-eslint/no-require-imports */
import type { Manuscript } from './model/conversion';
import type { BookMetadata } from './model/document';
import type { ConversionLimits } from './model/limits';

// The HTTP process imports this library but never converts, so each part loads at its first use.

function onDemand<Parameters extends unknown[], Result>(
  load: () => (...parameters: Parameters) => Result,
): (...parameters: Parameters) => Result {
  return (...parameters) => load()(...parameters);
}

/**
 * Turns a manuscript into an EPUB, or rejects with a ManuscriptError that names the fault.
 * The same input gives the same bytes.
 */
export const convert = onDemand(() => (require('./convert') as typeof import('./convert')).convert);

/** A paperback's interior and cover as PDFs, or a ManuscriptError that says why there are none. */
export const makePaperback = onDemand(
  () => (require('./make-paperback') as typeof import('./make-paperback')).makePaperback,
);

/** The cover that stores ask for beside the EPUB: an RGB JPEG. */
export const makeStoreCover = onDemand(
  () => (require('./cover/store-cover') as typeof import('./cover/store-cover')).makeStoreCover,
);

/** A valid EPUB of about the first tenth of another. */
export const makeSample = onDemand(
  () => (require('./excerpt/make-sample') as typeof import('./excerpt/make-sample')).makeSample,
);

/** Enough of each chapter of an EPUB to tell whether another version changes it. */
export const summarizeChapters = onDemand(
  () =>
    (require('./excerpt/summarize-chapters') as typeof import('./excerpt/summarize-chapters'))
      .summarizeChapters,
);

/** Zips a book's folder on disk as a manuscript. */
export const packFolder = onDemand(
  () =>
    (require('./read/folder/pack-folder') as typeof import('./read/folder/pack-folder')).packFolder,
);

/** Zips files, by their paths, as a manuscript. */
export const zipFolder = onDemand(
  () =>
    (require('./read/folder/pack-folder') as typeof import('./read/folder/pack-folder')).zipFolder,
);

/** The paths of the pictures that a Markdown or HTML file names in or below its own folder. */
export const picturePathsIn = onDemand(
  () =>
    (require('./read/folder/named-pictures') as typeof import('./read/folder/named-pictures'))
      .picturePathsIn,
);

/** What the manuscript says about itself. Rejects as `convert` would if it cannot be read. */
export function readMetadata(
  manuscript: Manuscript,
  limits: ConversionLimits,
): Promise<Partial<BookMetadata>> {
  const reading = require('./read-metadata') as typeof import('./read-metadata');
  return new Promise((resolve) => resolve(reading.readMetadata(manuscript, limits)));
}
