import { type StagedWrite, Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookContent, BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { CatalogObserver } from '../domain/discovery';

export interface NewVersion {
  bookId: string;
  content: BookContent;
  /** In UTF-8, for whatever is derived from the text. */
  plainText: Uint8Array;
  /** The book as it was last seen; undefined for a new one. */
  previous: BookVersion | undefined;
  owner: string | undefined;
  publishedAt: Date;
}

@Injectable()
export class AddVersion {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly observer: CatalogObserver,
    private readonly transactions: Transactions,
  ) {}

  /**
   * Commits version n + 1 in one transaction with the caller's own write. Undefined if the book
   * has changed since `previous`, or if that write's condition did not hold.
   */
  async execute(
    { bookId, content, plainText, previous, owner, publishedAt }: NewVersion,
    alongside: (book: BookVersion) => StagedWrite | StagedWrite[],
  ): Promise<BookVersion | undefined> {
    const book: BookVersion = {
      ...content,
      bookId,
      version: (previous?.version ?? 0) + 1,
      inactive: false,
      removals: previous?.removals ?? 0,
      owner: previous ? previous.owner : owner,
      publishedAt: publishedAt.toISOString(),
      listedAt: previous ? previous.listedAt : publishedAt.toISOString(),
    };
    const committed = await this.transactions.commit([
      this.catalog.stageVersion(book, previous),
      this.observer.stageVersion(book, plainText),
      ...[alongside(book)].flat(),
    ]);
    if (!committed) return undefined;
    this.observer.committed();
    return book;
  }
}
