import type { LocalWrite } from '@app/platform';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { CatalogRepository, type Shelf } from '../../domain/catalog-repository';
import { type BookFilter, listPosition, matchesFilter } from '../../domain/listing';
import { isSameState, shelfOf } from '../local-catalog';

export class MemoryCatalogRepository extends CatalogRepository {
  private readonly books = new Map<string, BookVersion[]>();
  /** Oldest first. */
  private readonly listed: { position: string; bookId: string }[] = [];

  async latest(bookId: string): Promise<BookVersion | undefined> {
    return this.current(bookId);
  }

  async version({ bookId, version }: VersionRef): Promise<BookVersion | undefined> {
    return this.books.get(bookId)?.[version - 1];
  }

  async versions(bookId: string, limit: number, before = Infinity): Promise<BookVersion[]> {
    const earlier = this.books.get(bookId)?.filter(({ version }) => version < before) ?? [];
    return earlier.slice(-limit).reverse();
  }

  async activeAmong(refs: readonly VersionRef[]): Promise<BookVersion[]> {
    return refs.flatMap(({ bookId }) => this.current(bookId) ?? []).filter((b) => !b.inactive);
  }

  async list(filter: BookFilter, limit: number, before?: string): Promise<Shelf> {
    const found: BookVersion[] = [];
    for (let index = this.listed.length - 1; index >= 0 && found.length <= limit; index--) {
      const { position, bookId } = this.listed[index];
      if (before !== undefined && position >= before) continue;
      const book = this.current(bookId);
      if (book?.inactive === false && matchesFilter(book, filter)) found.push(book);
    }
    return shelfOf(found, limit);
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): LocalWrite {
    return {
      holds: () => isSameState(this.current(next.bookId), previous),
      apply: () => {
        if (previous) this.replace({ ...previous, inactive: true });
        else this.open(next);
        this.replace(next);
      },
    };
  }

  stageRemoval(book: BookVersion): LocalWrite {
    return {
      holds: () => !book.inactive && isSameState(this.current(book.bookId), book),
      apply: () => this.replace({ ...book, inactive: true, removals: book.removals + 1 }),
    };
  }

  private current(bookId: string): BookVersion | undefined {
    return this.books.get(bookId)?.at(-1);
  }

  private open(first: BookVersion): void {
    const position = listPosition(first);
    const place = this.listed.findLastIndex((entry) => entry.position < position) + 1;
    this.listed.splice(place, 0, { position, bookId: first.bookId });
  }

  private replace(book: BookVersion): void {
    const versions = this.books.get(book.bookId) ?? [];
    versions[book.version - 1] = book;
    this.books.set(book.bookId, versions);
  }
}
