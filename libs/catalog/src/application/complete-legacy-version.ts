import { Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookContent, BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { CatalogObserver } from '../domain/discovery';
import { LegacyCatalog } from '../domain/legacy-catalog';

@Injectable()
export class CompleteLegacyVersion {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly legacy: LegacyCatalog,
    private readonly observer: CatalogObserver,
    private readonly transactions: Transactions,
  ) {}

  /** Gives a row its files and, if it is the live one, its place in lists and search. */
  async execute(seen: BookVersion, content: BookContent, plainText: Uint8Array): Promise<void> {
    let book: BookVersion | undefined = seen;
    while (book && !book.files && !book.erased) {
      const live =
        !book.inactive && (await this.catalog.latest(book.bookId))?.version === book.version;
      const writes = [this.legacy.stageCompletion(book, content, live)];
      if (live) writes.push(this.observer.stageVersion({ ...book, ...content }, plainText));
      if (await this.transactions.commit(writes)) return;
      book = await this.catalog.version(book);
    }
  }
}
