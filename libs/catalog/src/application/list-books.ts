import { assertMayManage, type Caller, UnauthorizedException, roleOf } from '@app/access';
import {
  decodeCursor,
  encodeCursor,
  isListPosition,
  type Page,
  ValidationException,
} from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookVersion } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { BookSearch } from '../domain/discovery';
import type { BookFilter } from '../domain/listing';

export interface BookQuery extends Pick<BookFilter, 'genre' | 'author' | 'series'> {
  q?: string;
  /** An account, or `me`. */
  owner?: string;
  state?: 'active' | 'removed';
  limit: number;
  cursor?: string;
}

@Injectable()
export class ListBooks {
  constructor(
    private readonly catalog: CatalogRepository,
    private readonly search: BookSearch,
  ) {}

  async execute(caller: Caller, query: BookQuery): Promise<Page<BookVersion>> {
    const { q, genre, author, series, limit, cursor } = query;
    const removed = query.state === 'removed';
    const owner = ownerNamed(caller, query.owner ?? (removed ? 'me' : undefined));
    const filter = { genre, author, series, owner };
    if (q?.trim()) {
      if (removed) throw ValidationException.of('q', 'q does not search removed books');
      return this.search.search({ ...filter, text: q, limit, cursor });
    }
    const before = cursor && decodeCursor(cursor, isListPosition);
    const { books, next } = await this.catalog.list({ ...filter, removed }, limit, before);
    return { items: books, nextCursor: next && encodeCursor(next) };
  }
}

function ownerNamed(caller: Caller, name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  if (!roleOf(caller)) throw new UnauthorizedException('Listing by owner needs an API key');
  if (name === 'me' || name === caller.account) return caller.account ?? '';
  assertMayManage(caller, name);
  return name;
}
