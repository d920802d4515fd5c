import { createHash } from 'node:crypto';
import type { LongFields, StoredText } from '@app/catalog';
import type { TextFormat } from '@app/ebook';
import type { HeldFile } from '@app/platform';
import type { BookChanges, Clearable } from '../domain/book-publish-request';

export interface Upload extends HeldFile {
  fileName?: string;
  /** Set where this is the field `text`, moved out of memory for a wait. */
  encoding?: StoredText['encoding'];
}

/** A submit, a preview, a patch or a restore, with its fields checked and nothing stored yet. */
export interface Submission extends Clearable<LongFields> {
  bookId?: string;
  restore?: number;
  changes: BookChanges;
  text?: string;
  format?: TextFormat;
  manuscript?: Upload;
  cover?: Upload;
}

/** The encoding that gives exactly this text back. */
export function encodingFor(text: string): StoredText['encoding'] {
  return text.isWellFormed() ? 'utf8' : 'utf16le';
}

/**
 * The same for the same content, whatever the order of keys or the names of files. Stored
 * idempotency keys hold these, so what it gives for a submission must never change.
 */
export function fingerprintOf(submission: Submission): string {
  const { bookId, restore, changes, corrections, pages, format, text = '' } = submission;
  const fields = JSON.stringify({ ...changes, corrections, pages }, withSortedKeys);
  const files = [submission.manuscript?.sha256, submission.cover?.sha256];
  return createHash('sha256')
    .update(JSON.stringify([bookId, restore, fields, format, ...files]))
    .update(text, 'utf16le')
    .digest('hex');
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
