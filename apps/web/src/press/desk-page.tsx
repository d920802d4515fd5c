import type { VNode } from 'preact';
import { links } from '../routes';
import { listBooks } from '../service/catalog';
import { listDrafts } from '../service/drafts';
import { causeOf, listSubmissions } from '../service/publishing';
import { useSession } from '../service/session';
import type { Book, SubmissionSummary } from '../service/types';
import { dateOf } from '../ui/format';
import { Heading } from '../ui/heading';
import { PagedList } from '../ui/paged-list';
import { usePages } from '../ui/use-loaded';
import { draftRow } from './draft-row';

const STATUS_NAMES: Record<SubmissionSummary['status'], string> = {
  QUEUED: 'Waiting',
  IN_PROGRESS: 'Being made',
  SUCCESSFUL: 'Published',
  FAILED: 'Failed',
};

/** One's own work or, for an editor who names an `owner`, that account's books. */
export function DeskPage({ owner }: { owner?: string }): VNode {
  const books = usePages((cursor) => listBooks({ owner: owner ?? 'me' }, cursor), []);
  const removed = usePages(
    (cursor) => listBooks({ owner: owner ?? 'me', state: 'removed' }, cursor),
    [],
  );
  return (
    <div class="desk">
      <Heading>{owner ? `The books of ${owner}` : 'Your desk'}</Heading>
      {!owner && <Drafts />}
      <PagedList title="Books" pages={books} whenEmpty="None is published yet.">
        {bookRow}
      </PagedList>
      <PagedList title="Removed books" pages={removed}>
        {bookRow}
      </PagedList>
      {!owner && <Submissions />}
    </div>
  );
}

function Drafts(): VNode {
  const { me } = useSession();
  const drafts = usePages(
    async (cursor) => {
      const page = await listDrafts(undefined, cursor);
      // An editor gets every account's drafts. A submitted draft is listed as a submission.
      const items = page.items.filter(
        ({ state, owner }) => state !== 'SUBMITTED' && owner === (me?.account ?? undefined),
      );
      return { ...page, items };
    },
    [me?.account],
  );
  return (
    <PagedList
      title="Drafts"
      pages={drafts}
      whenEmpty="A book that you save as a draft waits here."
    >
      {draftRow}
    </PagedList>
  );
}

function Submissions(): VNode {
  return (
    <PagedList title="Submissions" pages={usePages(listSubmissions, [])}>
      {(submission) => {
        const { publishingRecordId, title, status, bookId, timestamp } = submission;
        const name = title ?? 'Untitled';
        return (
          <li key={publishingRecordId}>
            {bookId && status === 'SUCCESSFUL' ? (
              <a href={links.published(bookId, publishingRecordId)} dir="auto">
                {name}
              </a>
            ) : (
              <bdi>{name}</bdi>
            )}
            <span class="hint">
              {status === 'FAILED' ? causeOf(submission) : dateOf(timestamp, 'short')}
            </span>
            <span class={status === 'FAILED' ? 'badge caution' : 'badge'}>
              {STATUS_NAMES[status]}
            </span>
          </li>
        );
      }}
    </PagedList>
  );
}

function bookRow({ bookId, title, author, version, publishedAt }: Book): VNode {
  return (
    <li key={bookId}>
      <a href={links.book(bookId)} dir="auto">
        {title}
      </a>
      <span class="hint">
        <bdi>{author}</bdi>, version {version}
      </span>
      <span class="hint">{dateOf(publishedAt)}</span>
    </li>
  );
}
