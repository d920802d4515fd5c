import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { openPublication } from '../epub/publication';
import { Reader } from '../reader/reader';
import { links, returnTo } from '../routes';
import { useKeyState } from '../service/api-key';
import { getBook, getEpub, getRecommendations, listVersions } from '../service/catalog';
import { statusOf } from '../service/request';
import type { Book } from '../service/types';
import { BookGrid } from '../shelf/book-grid';
import { noteRemoval } from '../shelf/recently-removed';
import { Cover, PlainCover } from '../ui/cover';
import { Icon } from '../ui/icon';
import { NoBookYet } from '../ui/problem';
import { useLoaded, usePages } from '../ui/use-loaded';
import { BookActions } from './book-actions';
import { BookDetails } from './book-details';
import { PublishedNotice } from './published-notice';
import { VersionList } from './version-list';

interface Props {
  bookId: string;
  /** The submission that has just made a version of it. */
  record?: string;
  reading?: { version?: number };
}

export function BookPage({ bookId, record, reading }: Props): VNode {
  const { key } = useKeyState();
  const [removals, setRemovals] = useState(0);
  const inputs = [key, record, removals];
  const { value: found, error, reload } = useLoaded(() => findBook(bookId), inputs);
  const versions = usePages((cursor) => listVersions(bookId, cursor), inputs);
  useEffect(() => found && noteRemoval(found.book, found.isRemoved), [found]);
  if (!found) return <NoBookYet error={error} onRetry={reload} />;

  const { book, isRemoved } = found;
  return (
    <>
      {record && !isRemoved && <PublishedNotice key={record} record={record} />}
      <article class="book">
        {isRemoved ? <PlainCover {...book} /> : <Cover book={book} size="full" />}
        <BookDetails key={isRemoved} book={book}>
          {isRemoved ? (
            <p class="notice" role="status">
              <Icon name="undo" /> This book has been removed. Restore a version to bring it back.
            </p>
          ) : (
            <BookActions
              book={book}
              canManage={!!versions.value}
              onRemoved={() => setRemovals(removals + 1)}
            />
          )}
        </BookDetails>
      </article>
      {!isRemoved && <Recommendations book={book} />}
      <VersionList bookId={bookId} versions={versions} />
      {reading && <BookReader key={reading.version} book={book} version={reading.version} />}
    </>
  );
}

/** A removed book is shown to its owner as its last version. For anyone else it does not exist. */
async function findBook(bookId: string): Promise<{ book: Book; isRemoved: boolean }> {
  try {
    return { book: await getBook(bookId), isRemoved: false };
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    const versions = await listVersions(bookId).catch(() => undefined);
    if (!versions) throw error;
    return { book: await getBook(bookId, versions.items[0].version), isRemoved: true };
  }
}

function Recommendations({ book: { bookId, version } }: { book: Book }): VNode | null {
  const { value: books } = useLoaded(() => getRecommendations(bookId), [version]);
  if (!books?.length) return null;
  return (
    <section aria-labelledby="related">
      <h2 id="related">Read next</h2>
      <BookGrid books={books} />
    </section>
  );
}

function BookReader({ book, version }: { book: Book; version?: number }): VNode {
  const { value, error } = useLoaded(async () => {
    const epub = await getEpub(book.bookId, version);
    return openPublication(new Uint8Array(await epub.arrayBuffer()));
  }, []);
  return (
    <Reader
      book={value}
      error={error}
      badge={version ? `Version ${version}` : undefined}
      bookmark={`place:${book.bookId}:${version ?? book.version}`}
      onClose={() => returnTo(links.book(book.bookId))}
    />
  );
}
