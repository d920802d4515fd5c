import type { LocalWrite } from '@app/platform';
import { afterRemoval, blanked, type Takedown } from '../../domain/book-state';
import type { BookVersion, VersionRef } from '../../domain/book-version';
import { CatalogRepository, type BookPage } from '../../domain/catalog-repository';
import { type BookFilter, isListed, listPosition, positionIn } from '../../domain/listing';
import { isSameState, pageOf } from '../local-catalog';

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

  async list(filter: BookFilter, limit: number, before?: string): Promise<BookPage> {
    const isBelow = (book: BookVersion): boolean => !before || positionIn(filter, book) < before;
    // A series has an order of its own, so all of it is gathered before it is sorted.
    const wanted = filter.series ? Infinity : limit + 1;
    const found: BookVersion[] = [];
    for (let index = this.listed.length - 1; index >= 0 && found.length < wanted; index--) {
      const book = this.current(this.listed[index].bookId);
      if (book && isListed(book, filter) && isBelow(book)) found.push(book);
    }
    found.sort((a, b) => (positionIn(filter, a) < positionIn(filter, b) ? 1 : -1));
    return pageOf(found, filter, limit);
  }

  stageVersion(next: BookVersion, previous: BookVersion | undefined): LocalWrite {
    return {
      holds: () => isSameState(this.current(next.bookId), previous),
      apply: () => {
        if (previous) this.replace({ ...previous, inactive: true, blocked: undefined });
        else this.open(next);
        this.replace(next);
      },
    };
  }

  stageRemoval(book: BookVersion, takedown?: Takedown): LocalWrite {
    return {
      holds: () => (!book.inactive || !!takedown) && isSameState(this.current(book.bookId), book),
      apply: () => this.replace(afterRemoval(book, takedown)),
    };
  }

  override stageUnchanged(book: BookVersion): LocalWrite {
    return { ...this.stageRemoval(book), apply: () => {} };
  }

  override allVersions(): BookVersion[] {
    return [...this.books.values()].flat();
  }

  override async blank(book: BookVersion): Promise<void> {
    this.replace(blanked(book));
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
