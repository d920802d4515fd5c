import type { VNode } from 'preact';
import { links } from '../routes';
import type { BookName } from '../service/types';
import { Cover } from '../ui/cover';

interface Props {
  books: (BookName & { seriesNumber?: number })[];
  showsNumbers?: boolean;
  onOpen?: (index: number) => void;
}

export function BookGrid({ books, showsNumbers, onOpen }: Props): VNode {
  return (
    <ul class="book-grid">
      {books.map((book, index) => (
        <li key={book.bookId}>
          <a href={links.book(book.bookId)} onClick={() => onOpen?.(index)}>
            <Cover book={book} />
            <bdi class="title">{book.title}</bdi> <bdi class="author">{book.author}</bdi>
            {showsNumbers && book.seriesNumber !== undefined && (
              <span class="author">Book {book.seriesNumber}</span>
            )}
          </a>
        </li>
      ))}
    </ul>
  );
}
