import { ServiceError } from '@app/platform';
import type { BookContent, BookFiles } from './book-version';

export class BookNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  static of(bookId: string): BookNotFoundException {
    return new BookNotFoundException(`No book found for id: ${bookId}`);
  }
}

export class BookErasedException extends ServiceError {
  readonly kind = 'gone';

  constructor(bookId: string) {
    super(`Book ${bookId} has been erased for good`);
  }
}

export class BookIsActiveException extends ServiceError {
  readonly kind = 'conflict';

  constructor(bookId: string) {
    super(`Book ${bookId} is active: remove it before erasing it`);
  }
}

/** Only a row of the earlier Java service lacks files. */
export function filesOf({ files }: BookContent): BookFiles {
  if (files) return files;
  throw new BookNotFoundException('This book has no files yet: "kps backfill" makes them');
}
