import { assertMayManage, type Caller } from '@app/access';
import { Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { CatalogRepository } from '../domain/catalog-repository';
import { CatalogObserver } from '../domain/discovery';
import { FindBook } from './find-book';

@Injectable()
export class RemoveBook {
  constructor(
    private readonly find: FindBook,
    private readonly catalog: CatalogRepository,
    private readonly observer: CatalogObserver,
    private readonly transactions: Transactions,
  ) {}

  /** If an update lands between the read and the write, its version is the one to remove. */
  async execute(caller: Caller, bookId: string): Promise<void> {
    for (;;) {
      const book = await this.find.active(bookId);
      assertMayManage(caller, book.owner);
      const writes = [this.catalog.stageRemoval(book), this.observer.stageRemoval(book)];
      if (await this.transactions.commit(writes)) return this.observer.committed();
    }
  }
}
