import { assertEditor, type Caller } from '@app/access';
import {
  BlobStore,
  forEachAtOnce,
  Jobs,
  Log,
  type StagedWrite,
  Storage,
  Transactions,
} from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { BookFileLog } from '../domain/book-file-log';
import { contentFiles, derivedKeys } from '../domain/book-files';
import type { BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { CatalogObserver } from '../domain/discovery';
import { BookIsActiveException } from '../domain/errors';
import { BookTexts } from './book-texts';
import { FindBook } from './find-book';
import { Takedowns } from './takedowns';

const JOB = 'erase-book';
/** Erasures that are due together share one rewriting of the database. */
const BOOKS_PER_RUN = 20;
const VERSIONS_PER_PAGE = 50;

/** Marks a removed book at once, and destroys its text and files in a job. */
@Injectable()
export class EraseBook implements OnModuleInit {
  constructor(
    private readonly find: FindBook,
    private readonly catalog: CatalogRepository,
    private readonly observer: CatalogObserver,
    private readonly takedowns: Takedowns,
    private readonly fileLog: BookFileLog,
    private readonly texts: BookTexts,
    private readonly blobs: BlobStore,
    private readonly storage: Storage,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly log: Log,
  ) {}

  onModuleInit(): void {
    this.jobs.handle<{ bookId: string }>({
      kind: JOB,
      batchSize: BOOKS_PER_RUN,
      concurrency: 1,
      pollMs: 2000,
      run: (batch) => this.destroyAll(new Set(batch.map(({ payload }) => payload.bookId))),
    });
  }

  async execute(caller: Caller, bookId: string): Promise<void> {
    assertEditor(caller);
    for (;;) {
      const book = await this.find.managed(caller, bookId);
      if (!book.inactive) throw new BookIsActiveException(bookId);
      const mark = book.erased ? [] : [this.catalog.stageRemoval(book, 'erased')];
      if (await this.transactions.commit([...mark, this.stageJob(bookId)])) break;
    }
    this.texts.forgetAll();
    this.jobs.wake(JOB);
  }

  /** Also for work that was under way at the erasure, and may have written something since. */
  stageJob(bookId: string): StagedWrite {
    return this.jobs.stage(JOB, { bookId });
  }

  /** A step that fails, such as a search cluster that is down, holds up none of the others. */
  private async destroyAll(bookIds: Set<string>): Promise<void> {
    const errors: unknown[] = [];
    for (const bookId of bookIds) {
      const book = await this.catalog.latest(bookId);
      if (!book?.erased) continue;
      for (const step of this.stepsFor(book)) await step()?.catch((error) => errors.push(error));
    }
    this.texts.forgetAll();
    this.storage.purgeDeleted?.();
    if (errors.length > 0) throw errors[0];
    for (const bookId of bookIds) this.log.info({ bookId }, 'Erased');
  }

  private stepsFor(book: BookVersion): (() => Promise<void> | undefined)[] {
    const { bookId } = book;
    return [
      ...this.takedowns.listeners.map((listener) => () => listener.onErase?.(bookId)),
      () => this.fileLog.drain(bookId, (key) => this.blobs.erase(key)),
      () => this.destroyVersions(bookId),
      () => this.observer.erase(book),
    ];
  }

  /** A row goes after its files, so that a second run can still find them. */
  private async destroyVersions(bookId: string): Promise<void> {
    let page = await this.catalog.versions(bookId, VERSIONS_PER_PAGE);
    while (page.length > 0) {
      for (const version of page) {
        const keys = [...contentFiles(version).map(({ key }) => key), ...derivedKeys(version)];
        await forEachAtOnce(keys, (key) => this.blobs.erase(key));
        await this.catalog.blank(version);
      }
      page = await this.catalog.versions(bookId, VERSIONS_PER_PAGE, page.at(-1)?.version);
    }
  }
}
