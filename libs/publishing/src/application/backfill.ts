import { type BookVersion, CompleteLegacyVersion, LegacyCatalog } from '@app/catalog';
import { describeError, isOutage, Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Editions } from './editions';

export interface BackfillResult {
  book: BookVersion;
  /** Why the row was left as it is. */
  failure?: string;
}

/** Resumable with no bookkeeping: a row that has its files is done. */
@Injectable()
export class Backfill {
  constructor(
    private readonly legacy: LegacyCatalog,
    private readonly editions: Editions,
    private readonly complete: CompleteLegacyVersion,
    private readonly settings: Settings,
  ) {}

  /** Goes on past a row that cannot be converted, and stops at an outage. */
  async *execute(): AsyncGenerator<BackfillResult> {
    let batch: BookVersion[] = [];
    for await (const book of this.legacy.unfinished()) {
      if (batch.push(book) < this.settings.conversionThreads * 2) continue;
      yield* await Promise.all(batch.map((each) => this.fill(each)));
      batch = [];
    }
    yield* await Promise.all(batch.map((each) => this.fill(each)));
  }

  private async fill(book: BookVersion): Promise<BackfillResult> {
    try {
      const edition = await this.editions.convert({ bookId: book.bookId, base: book, changes: {} });
      await this.editions.store(edition);
      await this.complete.execute(book, edition.content, edition.converted.plainText);
      return { book };
    } catch (error) {
      if (isOutage(error)) throw error;
      return { book, failure: describeError(error) };
    }
  }
}
