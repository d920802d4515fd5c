import { randomUUID } from 'node:crypto';
import type { BookContent } from '@app/catalog';
import { PreconditionFailedException } from '@app/platform';
import type { Failure, Revision } from '@app/publishing';
import { DraftStateException } from './errors';

export const DRAFT_STATES = [
  'CONVERTING',
  'FAILED',
  'READY',
  'IN_REVIEW',
  'SCHEDULED',
  'SUBMITTED',
] as const;

export type DraftState = (typeof DRAFT_STATES)[number];

export interface Draft {
  draftId: string;
  /** New at every change. It is the ETag, and the condition of the next write. */
  tag: string;
  state: DraftState;
  owner?: string;
  createdAt: string;
  updatedAt: string;
  /** Chosen at once for a new book too, because its EPUB holds it. */
  bookId: string;
  /** The state of the book that it builds on. Absent for a new book. */
  base?: { version: number; removals: number };
  /** All that has been sent, in the first request and every PATCH. */
  revision: Revision;
  /** The best known so far, for a list to show while there is no edition. */
  names: { title?: string; author?: string };
  /** Exactly what will go live, and the blob of its Findings. */
  edition?: { content: BookContent; findings: string };
  failure?: Failure;
  note?: string;
  publishAt?: string;
  /** Whether it was an editor who scheduled it. */
  approved?: boolean;
  publishingRecordId?: string;
  /** Of the request that made it, if that had an Idempotency-Key. */
  fingerprint?: string;
}

/** What a draft loses when it changes: its conversion, its review and its time. */
export const VOIDED = {
  edition: undefined,
  failure: undefined,
  publishAt: undefined,
  approved: undefined,
};

const UNSUBMITTED = DRAFT_STATES.filter((state) => state !== 'SUBMITTED');

/** The states in which each step may be taken. */
const ALLOWED = {
  changed: UNSUBMITTED,
  deleted: UNSUBMITTED,
  'sent for review': ['READY'],
  published: ['READY', 'IN_REVIEW', 'SCHEDULED'],
  returned: ['IN_REVIEW', 'SCHEDULED'],
} satisfies Record<string, readonly DraftState[]>;

export type Step = keyof typeof ALLOWED;

export function allows({ state }: Draft, step: Step): boolean {
  return ALLOWED[step].some((each) => each === state);
}

export function assertAllows(draft: Draft, step: Step): void {
  if (allows(draft, step)) return;
  throw new DraftStateException(`A draft that is ${draft.state} cannot be ${step}`);
}

/** `tags` are those of an If-Match header, if there was one. */
export function assertUnchanged({ tag }: Draft, tags: readonly string[] | undefined): void {
  if (!tags || tags.includes(tag)) return;
  throw new PreconditionFailedException('The draft has changed since you read it. Read it again.');
}

export function changed(draft: Draft, at: Date, changes: Partial<Draft>): Draft {
  return { ...draft, ...changes, tag: randomUUID(), updatedAt: at.toISOString() };
}

/** Orders drafts by age, and never changes. */
export function positionOf({ createdAt, draftId }: Draft): string {
  return `${createdAt} ${draftId}`;
}

export function editionOf({ edition, state }: Draft): NonNullable<Draft['edition']> {
  if (edition) return edition;
  throw new DraftStateException(`A draft that is ${state} has no files`);
}
