/* eslint-disable @typescript-eslint/no-require-imports */
import type { Manuscript } from '../../model/conversion';
import type { ReadContext } from '../../model/reader';
import { withPlainLineEnds } from '../../support/encoding/decode-text';
import { type IdentifiedManuscript, identifyFile } from './identify-file';

export type { IdentifiedManuscript };

/** Finds the format from the content, and decodes or opens the manuscript accordingly. */
export function identifyManuscript(
  manuscript: Manuscript,
  context: ReadContext,
): IdentifiedManuscript {
  if (manuscript.kind === 'text') {
    return { format: manuscript.format, text: withPlainLineEnds(manuscript.text) };
  }
  const file = identifyFile(manuscript, context);
  if (file.format !== 'zip') return file;
  const folders = require('./identify-folder') as typeof import('./identify-folder');
  return folders.identifyFolder(file.archive, context);
}
