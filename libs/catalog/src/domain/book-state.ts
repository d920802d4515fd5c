import { type Caller, ForbiddenException, isEditor } from '@app/access';
import { PreconditionFailedException } from '@app/platform';
import type { BookVersion } from './book-version';
import { BookErasedException } from './errors';

/** A takedown by an editor, which counts as a removal even of a book that is removed already. */
export type Takedown = 'blocked' | 'erased';

const BLANK = 'Erased';

export function afterRemoval(book: BookVersion, takedown?: Takedown): BookVersion {
  const removed = { ...book, inactive: true, removals: book.removals + 1 };
  return takedown ? { ...removed, [takedown]: true } : removed;
}

/** What erasure leaves of a version: that there was one, whose it was, and when. */
export function blanked(book: BookVersion): BookVersion {
  const { bookId, version, removals, owner, publishedAt, listedAt } = book;
  return {
    ...{ bookId, version, removals, owner, publishedAt, listedAt },
    ...{ title: BLANK, author: BLANK, genre: 'OTHER', asin: '', text: '' },
    ...{ inactive: true, erased: true },
  };
}

/** How GetBook's entity tag begins. The rest of it also follows the recommendations. */
export function stateTagOf({ version, removals }: BookVersion): string {
  return `${version}.${removals}.`;
}

/** `tags` are those of If-Match, if the request has any. */
export function assertMatchesTags(book: BookVersion, tags: readonly string[] | undefined): void {
  if (!tags || tags.some((tag) => tag.startsWith(stateTagOf(book)))) return;
  throw new PreconditionFailedException(
    'The book has changed since the tag in If-Match was given. Get it again.',
  );
}

/** `book` is the latest version of a book that the caller may manage. */
export function assertMayRevise(caller: Caller, book: BookVersion, isRestore = false): void {
  if (book.erased) throw new BookErasedException(book.bookId);
  if (!book.blocked || (isRestore && isEditor(caller))) return;
  throw new ForbiddenException(
    'An editor has blocked this book, until an editor restores a version',
  );
}
