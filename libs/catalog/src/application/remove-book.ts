import { assertEditor, type Caller } from '@app/access';
import { DomainEvents, type StagedWrite, Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { assertMatchesTags, type Takedown } from '../domain/book-state';
import type { BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { CatalogObserver } from '../domain/discovery';
import { BookErasedException } from '../domain/errors';
import { FindBook } from './find-book';
import { Takedowns } from './takedowns';

/**
 * If an update lands between the read and the write, its version is the one to remove, unless
 * `ifMatch`, the tags of an If-Match header, says otherwise.
 */
@Injectable()
export class RemoveBook {
  constructor(
    private readonly find: FindBook,
    private readonly catalog: CatalogRepository,
    private readonly observer: CatalogObserver,
    private readonly takedowns: Takedowns,
    private readonly events: DomainEvents,
    private readonly transactions: Transactions,
  ) {}

  async execute(caller: Caller, bookId: string, ifMatch?: string[]): Promise<void> {
    for (;;) {
      const book = await this.find.managedActive(caller, bookId);
      assertMatchesTags(book, ifMatch);
      if (await this.commit(book)) return;
    }
  }

  async block(caller: Caller, bookId: string, ifMatch?: string[]): Promise<void> {
    assertEditor(caller);
    for (;;) {
      const book = await this.find.managed(caller, bookId);
      if (book.erased) throw new BookErasedException(bookId);
      assertMatchesTags(book, ifMatch);
      // Counted even if the book is blocked already, so that a restore which is waiting fails.
      if (await this.commit(book, 'blocked')) break;
    }
    for (const listener of this.takedowns.listeners) await listener.onBlock?.(bookId);
  }

  private async commit(book: BookVersion, takedown?: Takedown): Promise<boolean> {
    const writes: StagedWrite[] = [this.catalog.stageRemoval(book, takedown)];
    if (!book.inactive) {
      const data = { bookId: book.bookId, owner: book.owner };
      writes.push(
        this.observer.stageRemoval(book),
        ...this.events.stage({ type: 'book.removed', data }),
      );
    }
    if (!(await this.transactions.commit(writes))) return false;
    this.observer.committed();
    return true;
  }
}
