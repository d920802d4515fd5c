import type { StagedWrite } from '@app/platform';
import type { BookContent, BookVersion } from './book-version';

/** Rows that the earlier Java service wrote. Only DynamoDB can have any. */
export abstract class LegacyCatalog {
  /** Every version that has no files yet. This reads the whole table. */
  abstract unfinished(): AsyncIterable<BookVersion> | Iterable<BookVersion>;

  /** Adds the language and files, and lists the book if `listed`, unless the row has changed. */
  abstract stageCompletion(book: BookVersion, content: BookContent, listed: boolean): StagedWrite;
}
