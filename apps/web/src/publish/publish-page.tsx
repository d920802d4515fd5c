import type { VNode } from 'preact';
import { links, type Route } from '../routes';
import { getBook } from '../service/catalog';
import { getDraft } from '../service/drafts';
import { Heading } from '../ui/heading';
import { NoBookYet } from '../ui/problem';
import { useLoaded } from '../ui/use-loaded';
import { BookForm } from './book-form';
import { bookSubject, draftSubject } from './form-subject';

export function PublishPage({ query }: Pick<Route, 'query'>): VNode {
  return (
    <div class="publish">
      <Heading>Publish a book</Heading>
      <p class="lede">Bring the manuscript as you have it. You can change everything later.</p>
      <BookForm subject={bookSubject()} query={query} />
    </div>
  );
}

export function UpdatePage({ bookId, query }: Pick<Route, 'query'> & { bookId: string }): VNode {
  // Only a numbered version comes with its corrections and pages.
  const {
    value: book,
    error,
    reload,
  } = useLoaded(async () => getBook(bookId, (await getBook(bookId)).version), [bookId]);
  if (!book) return <NoBookYet error={error} onRetry={reload} />;
  return (
    <div class="publish">
      <Heading>Update the book</Heading>
      <p class="lede">
        This makes a new version of <a href={links.book(bookId)}>{book.title}</a>. The earlier ones
        are kept.
      </p>
      <BookForm subject={bookSubject(book)} query={query} />
    </div>
  );
}

export function EditDraftPage({
  draftId,
  query,
}: Pick<Route, 'query'> & { draftId: string }): VNode {
  const {
    value: subject,
    error,
    reload,
  } = useLoaded(async () => draftSubject((await getDraft(draftId)).draft), [draftId]);
  if (!subject) return <NoBookYet error={error} onRetry={reload} />;
  return (
    <div class="publish">
      <Heading>Edit the draft</Heading>
      <p class="lede">
        A change to <a href={links.draft(draftId)}>{subject.base?.title ?? 'the draft'}</a> ends any
        review or schedule that it has.
      </p>
      <BookForm subject={subject} query={query} />
    </div>
  );
}
