import { hash, randomUUID } from 'node:crypto';
import type { Caller } from '@app/access';
import { type BookVersion, newBookId } from '@app/catalog';
import { Clock, Jobs, Transactions } from '@app/platform';
import {
  CheckSubmission,
  fingerprintOf,
  IdempotencyConflictException,
  Revisions,
  type Submission,
} from '@app/publishing';
import { Injectable } from '@nestjs/common';
import { assertAllows, assertUnchanged, type Draft, VOIDED } from '../domain/draft';
import { revised, withNamesOf } from '../domain/draft-changes';
import { DraftRepository } from '../domain/draft-repository';
import { CONVERT_DRAFT, jobFor } from './draft-jobs';
import { DraftStore } from './draft-store';

const UNCONVERTED = { ...VOIDED, state: 'CONVERTING' } as const;

/** Creates, changes and deletes drafts. */
@Injectable()
export class EditDrafts {
  constructor(
    private readonly store: DraftStore,
    private readonly drafts: DraftRepository,
    private readonly check: CheckSubmission,
    private readonly revisions: Revisions,
    private readonly jobs: Jobs,
    private readonly transactions: Transactions,
    private readonly clock: Clock,
  ) {}

  /** An idempotency key decides the draft's id, so a repeat meets the draft that it made. */
  async create(caller: Caller, given: Submission, idempotencyKey?: string): Promise<string> {
    const keyed = idempotencyKey !== undefined;
    const draftId = newDraftId(caller, idempotencyKey);
    const fingerprint = keyed ? fingerprintOf(given) : undefined;
    if (keyed && (await this.exists(draftId, fingerprint))) return draftId;

    const { book, submission, title } = await this.check.execute(caller, given);
    const bookId = book?.bookId ?? newBookId();
    const createdAt = this.clock.now().toISOString();
    const draft: Draft = {
      ...UNCONVERTED,
      draftId,
      tag: randomUUID(),
      owner: book ? book.owner : caller.account,
      createdAt,
      updatedAt: createdAt,
      bookId,
      base: baseOf(book),
      revision: await this.revisions.store(submission, bookId),
      names: { title: title ?? book?.title, author: submission.changes.author ?? book?.author },
      fingerprint,
    };
    const writes = [
      this.drafts.stageSave(draft, undefined),
      this.jobs.stage(CONVERT_DRAFT, jobFor(draft)),
    ];
    while (!(await this.transactions.commit(writes))) {
      if (await this.exists(draftId, fingerprint)) break;
    }
    this.jobs.wake(CONVERT_DRAFT);
    return draftId;
  }

  /** Lays the submission over what was sent before, and builds on the book's latest version. */
  async change(
    caller: Caller,
    draftId: string,
    given: Submission,
    ifMatch?: string[],
  ): Promise<void> {
    let draft = await this.changeable(caller, draftId, ifMatch);
    const bookId = draft.base && draft.bookId;
    const { book, submission, title } = await this.check.execute(
      caller,
      { ...withNamesOf(draft, given), bookId },
      draft.names,
    );
    const revision = await this.revisions.store(submission, draft.bookId);
    for (;;) {
      const merged = revised(draft, revision, given.format);
      const { changes } = merged;
      const names = {
        title: changes.title ?? title ?? draft.names.title,
        author: changes.author ?? draft.names.author,
      };
      const saved = await this.store.update(
        draft,
        { ...UNCONVERTED, base: baseOf(book), revision: merged, names },
        (next) => [this.jobs.stage(CONVERT_DRAFT, jobFor(next))],
      );
      if (saved) return this.jobs.wake(CONVERT_DRAFT);
      draft = await this.changeable(caller, draftId, ifMatch);
    }
  }

  async delete(caller: Caller, draftId: string, ifMatch?: string[]): Promise<void> {
    for (;;) {
      const draft = await this.store.managed(caller, draftId);
      assertAllows(draft, 'deleted');
      assertUnchanged(draft, ifMatch);
      if (await this.store.delete(draft)) return;
    }
  }

  /** Also asked before a PATCH's upload is read. */
  async changeable(caller: Caller, draftId: string, ifMatch?: string[]): Promise<Draft> {
    const draft = await this.store.managed(caller, draftId);
    assertAllows(draft, 'changed');
    assertUnchanged(draft, ifMatch);
    return draft;
  }

  private async exists(draftId: string, fingerprint: string | undefined): Promise<boolean> {
    const first = await this.drafts.find(draftId);
    if (first && first.fingerprint !== fingerprint) throw new IdempotencyConflictException();
    return first !== undefined;
  }
}

function newDraftId({ account = '' }: Caller, idempotencyKey: string | undefined): string {
  if (idempotencyKey === undefined) return `draft.${randomUUID()}`;
  return `draft.${hash('sha256', `${account}:${idempotencyKey}`).slice(0, 32)}`;
}

function baseOf(book: BookVersion | undefined): Draft['base'] {
  return book && { version: book.version, removals: book.removals };
}
