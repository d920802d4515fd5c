import type { VNode } from 'preact';
import { links } from '../routes';
import { getBook } from '../service/catalog';
import { Heading } from '../ui/heading';
import { NoBookYet } from '../ui/problem';
import { useLoaded } from '../ui/use-loaded';
import { BookForm } from './book-form';

export function PublishPage({ showsProof }: { showsProof: boolean }): VNode {
  return (
    <div class="publish">
      <Heading>Publish a book</Heading>
      <p class="lede">Bring the manuscript as you have it. You can change everything later.</p>
      <BookForm showsProof={showsProof} />
    </div>
  );
}

export function UpdatePage({ bookId, showsProof }: { bookId: string; showsProof: boolean }): VNode {
  const { value: book, error, reload } = useLoaded(() => getBook(bookId), [bookId]);
  if (!book) return <NoBookYet error={error} onRetry={reload} />;
  return (
    <div class="publish">
      <Heading>Update the book</Heading>
      <p class="lede">
        This makes a new version of <a href={links.book(bookId)}>{book.title}</a>. The earlier ones
        are kept.
      </p>
      <BookForm live={book} showsProof={showsProof} />
    </div>
  );
}
