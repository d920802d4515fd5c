import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { links } from '../routes';
import { bookPath, eraseBook, removeBook } from '../service/catalog';
import { useSession } from '../service/session';
import type { Book } from '../service/types';
import { Confirm } from '../ui/confirm';
import { CopyField } from '../ui/copy-field';
import { Icon } from '../ui/icon';
import { Problem } from '../ui/problem';
import { useAction } from '../ui/use-action';
import { DownloadButton } from './download-button';

interface Props {
  book: Book;
  canManage: boolean;
  onChanged: () => void;
}

export function BookActions({
  book: { bookId, title, buyUrl },
  canManage,
  onChanged,
}: Props): VNode {
  const { site, isEditor, readsSamplesOnly } = useSession();
  const [downloadError, setDownloadError] = useState<Error>();
  const [shown, setShown] = useState<'removal' | 'link'>();
  const removal = useAction(onChanged);
  const error = removal.error ?? downloadError;
  return (
    <>
      <div class="actions">
        <a
          class="button primary"
          href={readsSamplesOnly ? links.sample(bookId) : links.read(bookId)}
        >
          <Icon name="book" /> {readsSamplesOnly ? 'Read a sample' : 'Read'}
        </a>
        <DownloadButton
          class="button"
          source={`${bookPath(bookId)}/${readsSamplesOnly ? 'sample' : 'epub'}`}
          onError={setDownloadError}
        >
          <Icon name="download" /> {readsSamplesOnly ? 'Download the sample' : 'Download EPUB'}
        </DownloadButton>
        {/^https?:\/\//i.test(buyUrl ?? '') && (
          <a class="button" href={buyUrl} rel="noopener noreferrer" target="_blank">
            Buy the book
          </a>
        )}
        <span class="manage">
          {site.needsKey && (
            <button
              class="button quiet"
              aria-expanded={shown === 'link'}
              onClick={() => setShown(shown ? undefined : 'link')}
            >
              Share
            </button>
          )}
          {canManage && (
            <>
              <a class="button quiet" href={links.update(bookId)}>
                Update
              </a>
              <button class="button quiet" onClick={() => setShown('removal')}>
                Remove
              </button>
            </>
          )}
        </span>
      </div>
      {shown === 'link' && (
        <CopyField
          label="Link to this book"
          value={new URL(`share/${encodeURIComponent(bookId)}`, location.href).href}
        />
      )}
      {error && <Problem error={error} />}
      {shown === 'removal' && (
        <Confirm
          question="Remove this book?"
          action="Remove the book"
          onConfirm={(form) => removal.run(() => removeBook(bookId, form.has('block')))}
          onClose={() => setShown(undefined)}
        >
          <p>
            <bdi class="named">{title}</bdi> will leave the catalog, its search and its feeds at
            once. Its versions are kept, and you can restore any of them.
          </p>
          {isEditor && site.needsKey && (
            <label class="check">
              <input type="checkbox" name="block" /> Let only an editor bring it back
            </label>
          )}
        </Confirm>
      )}
    </>
  );
}

export function RemovedBookActions({
  book: { bookId, title },
  isBlocked,
  onChanged,
}: Omit<Props, 'canManage'> & { isBlocked: boolean }): VNode {
  const { site, isEditor, needsReview } = useSession();
  const [confirms, setConfirms] = useState(false);
  const { error, run } = useAction(onChanged);
  const needsEditor = isBlocked || needsReview;
  return (
    <>
      <p class="notice" role="status">
        <Icon name="undo" /> This book has been removed.{' '}
        {needsEditor ? 'Only an editor can' : 'Restore a version to'} bring it back.
      </p>
      {isEditor && (
        <div class="actions">
          {!isBlocked && site.needsKey && (
            <button class="button" onClick={() => run(() => removeBook(bookId, true))}>
              Block it
            </button>
          )}
          <button class="button" onClick={() => setConfirms(true)}>
            Erase it
          </button>
        </div>
      )}
      {error && <Problem error={error} />}
      {confirms && (
        <Confirm
          question="Erase this book for good?"
          action="Erase the book"
          onConfirm={() => run(() => eraseBook(bookId).then(() => location.assign(links.desk())))}
          onClose={() => setConfirms(false)}
        >
          <p>
            The text and files of every version and draft of <bdi class="named">{title}</bdi> will
            be destroyed. This cannot be undone.
          </p>
        </Confirm>
      )}
    </>
  );
}
