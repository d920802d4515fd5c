import type { VNode } from 'preact';
import { links } from '../routes';
import { DRAFT_STATE_NAMES } from '../service/names';
import type { Draft } from '../service/types';
import { dateOf } from '../ui/format';

export function titleOf({ title }: Draft): string {
  return title ?? 'Untitled draft';
}

export function DraftBadge({ draft: { state, note } }: { draft: Draft }): VNode {
  const isReturned = state === 'READY' && note;
  return (
    <span class={isReturned || state === 'FAILED' ? 'badge caution' : 'badge'}>
      {isReturned ? 'Returned' : DRAFT_STATE_NAMES[state]}
    </span>
  );
}

export function draftRow(draft: Draft): VNode {
  const { draftId, owner, bookId, publishAt } = draft;
  const facts = [
    bookId ? 'A new version' : 'A new book',
    owner && `from ${owner}`,
    publishAt && `for ${dateOf(publishAt, 'short')}`,
  ];
  return (
    <li key={draftId}>
      <a href={links.draft(draftId)} dir="auto">
        {titleOf(draft)}
      </a>
      <span class="hint">{facts.filter(Boolean).join(' ')}</span>
      <DraftBadge draft={draft} />
    </li>
  );
}
