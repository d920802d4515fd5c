import type { Caller } from '@app/access';
import { decodeCursor, encodeCursor, type Page } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { FindBook } from './find-book';

const isVersion = (value: unknown): value is number => Number.isSafeInteger(value);

@Injectable()
export class ListVersions {
  constructor(
    private readonly find: FindBook,
    private readonly catalog: CatalogRepository,
  ) {}

  async execute(
    caller: Caller,
    bookId: string,
    { limit, cursor }: { limit: number; cursor?: string },
  ): Promise<Page<BookVersion>> {
    await this.find.managed(caller, bookId);
    const before = cursor ? decodeCursor(cursor, isVersion) : undefined;
    const found = await this.catalog.versions(bookId, limit + 1, before);
    const items = found.slice(0, limit);
    const more = found.length > limit;
    return { items, nextCursor: more ? encodeCursor(items[limit - 1].version) : undefined };
  }
}
