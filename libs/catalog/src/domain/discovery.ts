import type { Page, StagedWrite } from '@app/platform';
import type { BookVersion } from './book-version';
import type { BookFilter } from './listing';

/** Keeps something derived from the catalog in step with it, in the catalog's own transactions. */
export abstract class CatalogObserver {
  /** `text` is the book's plain text in UTF-8. The write must have no condition of its own. */
  abstract stageVersion(book: BookVersion, text: Uint8Array): StagedWrite;

  abstract stageRemoval(book: BookVersion): StagedWrite;

  /** This instance has just committed one of those writes. */
  abstract committed(): void;

  /** Destroys all that was derived from a removed book. If it rejects, it is called again later. */
  async erase(_book: BookVersion): Promise<void> {}
}

export abstract class Recommender {
  /** Other books that are active now, best first. */
  abstract related(book: BookVersion, limit: number): Promise<BookVersion[]>;
}

export interface SearchQuery extends BookFilter {
  text: string;
  limit: number;
  cursor?: string;
}

export abstract class BookSearch {
  /** Books that are active now, best match first. */
  abstract search(query: SearchQuery): Promise<Page<BookVersion>>;
}
