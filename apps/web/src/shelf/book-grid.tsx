import type { VNode } from 'preact';
import { links } from '../routes';
import type { BookName } from '../service/types';
import { Cover } from '../ui/cover';

interface Props {
  books: BookName[];
  onOpen?: (index: number) => void;
}

export function BookGrid({ books, onOpen }: Props): VNode {
  return (
    <ul class="shelf">
      {books.map((book, index) => (
        <li key={book.bookId}>
          <a href={links.book(book.bookId)} onClick={() => onOpen?.(index)}>
            <Cover book={book} />
            <bdi class="title">{book.title}</bdi> <bdi class="author">{book.author}</bdi>
          </a>
        </li>
      ))}
    </ul>
  );
}
