import type { VNode } from 'preact';
import { listDrafts } from '../service/drafts';
import { Heading } from '../ui/heading';
import { PagedList } from '../ui/paged-list';
import { usePages } from '../ui/use-loaded';
import { draftRow } from './draft-row';

const QUEUES = [
  { state: 'IN_REVIEW', title: 'Waiting for an editor', whenEmpty: 'Nothing is waiting.' },
  { state: 'SCHEDULED', title: 'Scheduled', whenEmpty: undefined },
  { state: 'READY', title: 'With their authors', whenEmpty: undefined },
] as const;

export function ReviewPage(): VNode {
  return (
    <div class="desk">
      <Heading>Review</Heading>
      {QUEUES.map((queue) => (
        <Queue {...queue} />
      ))}
    </div>
  );
}

function Queue({ state, ...wording }: (typeof QUEUES)[number]): VNode {
  const drafts = usePages((cursor) => listDrafts(state, cursor), []);
  return (
    <PagedList {...wording} pages={drafts}>
      {draftRow}
    </PagedList>
  );
}
