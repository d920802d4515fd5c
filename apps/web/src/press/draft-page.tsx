import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DownloadButton } from '../book/download-button';
import { ReportView } from '../book/report-view';
import { Spreads } from '../paperback/spreads';
import { EpubReader } from '../reader/epub-reader';
import { links, returnTo } from '../routes';
import { getCover, getPrintFiles } from '../service/catalog';
import { draftPath, untilConverted } from '../service/drafts';
import { untilPublished } from '../service/publishing';
import type { Draft } from '../service/types';
import { CoverImage, PlainCover } from '../ui/cover';
import { dateOf } from '../ui/format';
import { Heading } from '../ui/heading';
import { Icon } from '../ui/icon';
import { NoBookYet, Problem } from '../ui/problem';
import { useLoaded } from '../ui/use-loaded';
import { DraftChanges } from './draft-changes';
import { DraftBadge, titleOf } from './draft-row';
import { DraftSteps } from './draft-steps';

const LOOK_AGAIN_MS = 2000;

export function DraftPage({ draftId, action }: { draftId: string; action?: string }): VNode {
  const { value: found, error, reload } = useLoaded(() => untilConverted(draftId), []);
  const [downloadError, setDownloadError] = useState<Error>();
  // Only a scheduled draft is looked at again: one in review must stay as the editor read it.
  useEffect(() => {
    if (found?.draft.state !== 'SCHEDULED') return;
    const timer = setTimeout(reload, LOOK_AGAIN_MS);
    return () => clearTimeout(timer);
  }, [found]);
  if (!found) return <NoBookYet error={error} onRetry={reload} />;

  const { draft } = found;
  const { report, note, failure, publishAt, publishingRecordId } = draft;
  const path = draftPath(draftId);
  const close = (): void => returnTo(links.draft(draftId));
  return (
    <article class="book">
      <DraftCover key={found.tag} draft={draft} />
      <div class="book-details draft">
        <p class="eyebrow">A draft{draft.owner && ` from ${draft.owner}`}</p>
        <Heading>{titleOf(draft)}</Heading>
        <p class="byline">
          {draft.author && <bdi>by {draft.author}</bdi>}{' '}
          <span role="status">
            <DraftBadge draft={draft} />
          </span>
        </p>
        {publishAt && draft.state === 'SCHEDULED' && (
          <p class="notice">It will be published on {dateOf(publishAt, 'short')}.</p>
        )}
        {note && (
          <p class="notice returned">
            <Icon name="undo" />{' '}
            <span>
              It was returned with a note: <q dir="auto">{note}</q>
            </span>
          </p>
        )}
        {failure && <Problem error={new Error(failure.message)} />}
        {publishingRecordId && <Outcome record={publishingRecordId} />}
        <div class="actions">
          {report && (
            <>
              <a class="button" href={`${links.draft(draftId)}/read`}>
                <Icon name="book" /> Read it
              </a>
              <DownloadButton class="button" source={`${path}/epub`} onError={setDownloadError}>
                <Icon name="download" /> Download EPUB
              </DownloadButton>
            </>
          )}
          {report?.print && (
            <a class="button" href={`${links.draft(draftId)}/paperback`}>
              See the paperback
            </a>
          )}
          {!publishingRecordId && (
            <a class="button quiet" href={links.editDraft(draftId)}>
              Edit
            </a>
          )}
        </div>
        {downloadError && <Problem error={downloadError} />}
        {report && <ReportView report={report} />}
        <DraftChanges draft={draft} />
        {!publishingRecordId && <DraftSteps key={draft.state} found={found} onChanged={reload} />}
      </div>
      {action === 'read' && (
        <EpubReader
          path={`${path}/epub`}
          badge="Draft"
          bookmark={`place:${draftId}`}
          onClose={close}
        />
      )}
      {action === 'paperback' && <Spreads load={() => getPrintFiles(path)} onClose={close} />}
    </article>
  );
}

function DraftCover({ draft }: { draft: Draft }): VNode {
  const { value: image } = useLoaded(
    async () => draft.report && getCover(`${draftPath(draft.draftId)}/cover`),
    [],
  );
  return image ? (
    <CoverImage image={image} />
  ) : (
    <PlainCover title={titleOf(draft)} author={draft.author ?? ''} />
  );
}

function Outcome({ record }: { record: string }): VNode {
  const [leaving] = useState(() => new AbortController());
  useEffect(() => () => leaving.abort(), []);
  const { value: bookId, error } = useLoaded(() => untilPublished(record, leaving.signal), []);
  if (error) return <Problem error={error} />;
  return (
    <p class="notice" role="status">
      {bookId ? (
        <span>
          It is published. <a href={links.book(bookId)}>Go to the book</a>
        </span>
      ) : (
        'It is being published…'
      )}
    </p>
  );
}
