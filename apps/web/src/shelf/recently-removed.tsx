import type { VNode } from 'preact';
import { links } from '../routes';
import type { BookName } from '../service/types';
import { recall, remember } from '../ui/memory';

const NAME = 'removed';
const KEPT = 20;

/** The service lists no removed book, so the browser keeps the way back to those removed in it. */
export function noteRemoval({ bookId, title, author }: BookName, isRemoved: boolean): void {
  const others = recall<BookName[]>(NAME, []).filter((book) => book.bookId !== bookId);
  remember(NAME, isRemoved ? [{ bookId, title, author }, ...others].slice(0, KEPT) : others);
}

export function RecentlyRemoved(): VNode | null {
  const books = recall<BookName[]>(NAME, []);
  if (books.length === 0) return null;
  return (
    <details class="recently-removed">
      <summary>Recently removed</summary>
      <ul>
        {books.map(({ bookId, title, author }) => (
          <li key={bookId}>
            <a href={links.book(bookId)}>{title}</a> by <bdi>{author}</bdi>
          </li>
        ))}
      </ul>
    </details>
  );
}
