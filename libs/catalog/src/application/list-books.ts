import { decodeCursor, encodeCursor, type Page } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { BookSearch } from '../domain/discovery';
import type { BookFilter } from '../domain/listing';

export interface BookQuery extends BookFilter {
  q?: string;
  limit: number;
  cursor?: string;
}

const isPosition = (value: unknown): value is string =>
  typeof value === 'string' && /^\d/.test(value) && Buffer.byteLength(value) <= 1024;

@Injectable()
export class ListBooks {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly search: BookSearch,
  ) {}

  async execute({ q, genre, author, limit, cursor }: BookQuery): Promise<Page<BookVersion>> {
    if (q?.trim()) return this.search.search({ text: q, genre, author, limit, cursor });
    const before = cursor && decodeCursor(cursor, isPosition);
    const { books, next } = await this.catalog.list({ genre, author }, limit, before);
    return { items: books, nextCursor: next && encodeCursor(next) };
  }
}
