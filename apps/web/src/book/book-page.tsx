import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Spreads } from '../paperback/spreads';
import { EpubReader } from '../reader/epub-reader';
import { links, returnTo } from '../routes';
import { useKeyState } from '../service/api-key';
import {
  bookPath,
  getBook,
  getPrintFiles,
  getRecommendations,
  listVersions,
} from '../service/catalog';
import { statusOf } from '../service/request';
import type { Book } from '../service/types';
import { BookGrid } from '../catalog/book-grid';
import { Cover, PlainCover } from '../ui/cover';
import { NoBookYet } from '../ui/problem';
import { recall, remember } from '../ui/storage';
import { useLoaded, usePages } from '../ui/use-loaded';
import { BookActions, RemovedBookActions } from './book-actions';
import { BookDetails } from './book-details';
import { PublishedNotice } from './published-notice';
import { StoreFiles } from './store-files';
import { VersionList } from './version-list';

interface Props {
  bookId: string;
  /** The submission that has just made a version of it. */
  record?: string;
  /** What lies over the page: `read`, `sample` or `paperback`. */
  action?: string;
  version?: number;
}

export function BookPage({ bookId, record, action, version }: Props): VNode {
  const { key } = useKeyState();
  const [removals, setRemovals] = useState(0);
  const inputs = [key, record, removals];
  const { value: found, error, reload } = useLoaded(() => findBook(bookId), inputs);
  const versions = usePages((cursor) => listVersions(bookId, cursor), inputs);
  if (!found) return <NoBookYet error={error} onRetry={reload} />;

  const { book, isRemoved, isBlocked = false } = found;
  const onChanged = (): void => setRemovals(removals + 1);
  return (
    <>
      {record && !isRemoved && <PublishedNotice key={record} record={record} />}
      <article class="book">
        {isRemoved ? <PlainCover {...book} /> : <Cover book={book} size="full" />}
        <BookDetails key={isRemoved} book={book}>
          {isRemoved ? (
            <RemovedBookActions book={book} isBlocked={isBlocked} onChanged={onChanged} />
          ) : (
            <BookActions book={book} canManage={!!versions.value} onChanged={onChanged} />
          )}
        </BookDetails>
      </article>
      {!isRemoved && <Recommendations book={book} />}
      {!isRemoved && versions.value && <StoreFiles book={book} />}
      <VersionList bookId={bookId} versions={versions} />
      <Overlay key={version} book={book} action={action} version={version} />
    </>
  );
}

/** A removed book is shown to its owner as its last version. For anyone else it does not exist. */
async function findBook(
  bookId: string,
): Promise<{ book: Book; isRemoved: boolean; isBlocked?: boolean }> {
  try {
    return { book: await getBook(bookId), isRemoved: false };
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
    const versions = await listVersions(bookId).catch(() => undefined);
    if (!versions) throw error;
    const [{ version, blocked, erased }] = versions.items;
    if (erased) throw error;
    return { book: await getBook(bookId, version), isRemoved: true, isBlocked: blocked };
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

function Overlay({
  book,
  action,
  version,
}: Pick<Props, 'action' | 'version'> & { book: Book }): VNode | null {
  const { bookId } = book;
  const close = (): void => returnTo(links.book(bookId));
  if (action === 'paperback')
    return <Spreads load={() => getPrintFiles(bookPath(bookId))} onClose={close} />;
  if (action === 'sample')
    return <EpubReader path={`${bookPath(bookId)}/sample`} badge="Sample" onClose={close} />;
  if (action !== 'read') return null;
  const bookmark = `place:${bookId}`;
  // Version 1.0 kept a reading position for each version of a book.
  if (!recall(bookmark, undefined)) remember(bookmark, recall(`${bookmark}:${book.version}`, null));
  return (
    <EpubReader
      path={`${bookPath(bookId, version)}/epub`}
      badge={version ? `Version ${version}` : undefined}
      bookmark={version ? `${bookmark}:${version}` : bookmark}
      onClose={close}
    />
  );
}
