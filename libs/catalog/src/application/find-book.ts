import { assertMayManage, type Caller } from '@app/access';
import { Injectable } from '@nestjs/common';
import type { BookVersion, VersionRef } from '../domain/book-version';
import { CatalogRepository } from '../domain/catalog-repository';
import { BookErasedException, BookNotFoundException } from '../domain/errors';

/** The ways to reach a version, each with the rule of who may. */
@Injectable()
export class FindBook {
  constructor(private readonly catalog: CatalogRepository) {}

  async active(bookId: string): Promise<BookVersion> {
    const book = bookId ? await this.catalog.latest(bookId) : undefined;
    if (!book || book.inactive) throw BookNotFoundException.of(bookId);
    return book;
  }

  async managedActive(caller: Caller, bookId: string): Promise<BookVersion> {
    const book = await this.active(bookId);
    assertMayManage(caller, book.owner);
    return book;
  }

  /** The latest version, active or removed, of a book that the caller may manage. */
  async managed(caller: Caller, bookId: string): Promise<BookVersion> {
    const book = bookId ? await this.catalog.latest(bookId) : undefined;
    if (!book) throw BookNotFoundException.of(bookId);
    assertMayManage(caller, book.owner);
    return book;
  }

  async managedVersion(caller: Caller, { bookId, version }: VersionRef): Promise<BookVersion> {
    const latest = await this.managed(caller, bookId);
    if (latest.erased) throw new BookErasedException(bookId);
    if (version === latest.version) return latest;
    const book = await this.catalog.version({ bookId, version });
    if (!book) throw new BookNotFoundException(`Book ${bookId} has no version ${version}`);
    return book;
  }
}
