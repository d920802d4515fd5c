import type { VNode } from 'preact';
import { links } from '../routes';
import type { BookName } from '../service/types';
import { Cover } from '../ui/cover';

export function BookGrid({ books }: { books: BookName[] }): VNode {
  return (
    <ul class="shelf">
      {books.map((book) => (
        <li key={book.bookId}>
          <a href={links.book(book.bookId)}>
            <Cover book={book} />
            <bdi class="title">{book.title}</bdi> <bdi class="author">{book.author}</bdi>
          </a>
        </li>
      ))}
    </ul>
  );
}
