import { BookErasedException, type BookVersion } from '@app/catalog';
import { ManuscriptError } from '@app/ebook';
import { describeError, isLostBlob } from '@app/platform';
import type { BookPublishRequest } from './book-publish-request';

export const FAILURE_CODES = [
  // The manuscript's or the cover's fault
  'UNSUPPORTED_FORMAT',
  'DAMAGED',
  'PROTECTED',
  'UNSAFE',
  'EMPTY',
  'OVER_LIMIT',
  'MISSING_METADATA',
  'BAD_COVER',
  'UNPRINTABLE',
  // Something happened to the book meanwhile
  'BOOK_CHANGED',
  'BOOK_REMOVED',
  'BOOK_BLOCKED',
  'BOOK_ERASED',
  // The service's trouble
  'CONVERSION_CRASHED',
  'STORED_FILE_LOST',
  'INTERRUPTED',
  'UNEXPECTED',
] as const;

export type FailureCode = (typeof FAILURE_CODES)[number];

export interface Failure {
  code: FailureCode;
  /** In the author's terms. */
  message: string;
}

const MESSAGES = {
  BOOK_CHANGED:
    'The book has had a new version since this change was made. Make it again on the latest one.',
  BOOK_REMOVED:
    'The book was removed while this update was waiting. Submit it again to bring the book back.',
  BOOK_BLOCKED: 'An editor blocked the book while this update was waiting.',
  BOOK_ERASED: 'The book has been erased.',
  CONVERSION_CRASHED:
    'The conversion stopped unexpectedly. Submit the book again. If it stops again, export the file afresh, or use fewer or smaller images.',
  STORED_FILE_LOST:
    'A file that was stored for this book is missing or damaged. Send the manuscript, and any cover, corrections and pages, again.',
  INTERRUPTED:
    'Work on this book was cut short again and again, so it was given up. Try a smaller or simpler file.',
} satisfies Partial<Record<FailureCode, string>>;

export function failure(code: keyof typeof MESSAGES): Failure {
  return { code, message: MESSAGES[code] };
}

/** A conversion process died without reaching a limit. */
export class ConversionCrash extends Error {
  override readonly name = 'ConversionCrash';

  constructor() {
    super(MESSAGES.CONVERSION_CRASHED);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof ManuscriptError) return { code: error.code, message: error.message };
  if (error instanceof ConversionCrash) return failure('CONVERSION_CRASHED');
  if (error instanceof BookErasedException) return failure('BOOK_ERASED');
  if (isLostBlob(error)) return failure('STORED_FILE_LOST');
  return { code: 'UNEXPECTED', message: describeError(error) };
}

/** Why a request may no longer follow the book's latest version, if anything has come between. */
export function conflictWith(
  { update }: BookPublishRequest,
  latest: BookVersion | undefined,
): Failure | undefined {
  if (latest?.erased) return failure('BOOK_ERASED');
  if (!update) return latest && failure('BOOK_CHANGED');
  // Only an editor's restore is accepted for a blocked book, and a later block counts as a removal.
  const liftsBlock = update.restore !== undefined && latest?.removals === update.removals;
  if (latest?.blocked && !liftsBlock) return failure('BOOK_BLOCKED');
  if (latest?.removals !== update.removals) return failure('BOOK_REMOVED');
  return latest.version === (update.onlyAfter ?? latest.version)
    ? undefined
    : failure('BOOK_CHANGED');
}
