import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { links } from '../routes';
import { removeBook } from '../service/catalog';
import type { Book } from '../service/types';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { Problem } from '../ui/problem';
import { DownloadButton } from './download-button';

interface Props {
  book: Book;
  canManage: boolean;
  onRemoved: () => void;
}

export function BookActions({ book: { bookId, title }, canManage, onRemoved }: Props): VNode {
  const [error, setError] = useState<Error>();
  const [confirms, setConfirms] = useState(false);
  const keep = (): void => setConfirms(false);
  const remove = (): void => {
    keep();
    removeBook(bookId).then(onRemoved, setError);
  };
  return (
    <>
      <div class="actions">
        <a class="button primary" href={links.read(bookId)}>
          <Icon name="book" /> Read
        </a>
        <DownloadButton class="button" bookId={bookId} onError={setError}>
          <Icon name="download" /> Download EPUB
        </DownloadButton>
        {canManage && (
          <span class="manage">
            <a class="button quiet" href={links.update(bookId)}>
              Update
            </a>
            <button class="button quiet" onClick={() => setConfirms(true)}>
              Remove
            </button>
          </span>
        )}
      </div>
      {error && <Problem error={error} />}
      {confirms && (
        <Dialog class="prompt" label="Remove this book?" onClose={keep}>
          <h2>Remove this book?</h2>
          <p>
            <bdi class="named">{title}</bdi> will leave the catalog, its search and its feeds at
            once. Its versions are kept, and you can restore any of them.
          </p>
          <div class="actions">
            <button class="button primary" onClick={remove}>
              Remove the book
            </button>
            <button class="button" autofocus onClick={keep}>
              Keep it
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
