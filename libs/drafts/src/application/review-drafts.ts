import { type Caller, isEditor, mustGoThroughReview } from '@app/access';
import { assertMayRevise, CatalogRepository } from '@app/catalog';
import { Clock, DomainEvents, Jobs, Log, Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { assertAllows, assertUnchanged, type Draft } from '../domain/draft';
import { PreconditionRequiredException } from '../domain/errors';
import { jobFor, RELEASE_DRAFT } from './draft-jobs';
import { DraftStore } from './draft-store';
import { ReleaseDraft } from './release-draft';

export interface PublishOrder {
  /** Null means at once. So does undefined, unless the author asked for a time. */
  at?: string | null;
  ifMatch?: string[];
}

/** Publishes and returns drafts. Each step starts over if the draft changed while it was taken. */
@Injectable()
export class ReviewDrafts {
  constructor(
    private readonly store: DraftStore,
    private readonly release: ReleaseDraft,
    private readonly catalog: CatalogRepository,
    private readonly jobs: Jobs,
    private readonly events: DomainEvents,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async publish(caller: Caller, draftId: string, { at, ifMatch }: PublishOrder): Promise<Draft> {
    for (;;) {
      const draft = await this.store.managed(caller, draftId);
      await this.assertMayPublish(caller, draft, ifMatch);
      const asked = draft.state === 'IN_REVIEW' ? draft.publishAt : undefined;
      const publishAt = at === undefined ? asked : (at ?? undefined);
      const next = await this.advance(caller, draft, { publishAt, note: undefined });
      if (!next) continue;
      this.log.info(
        { by: caller.account, draftId, state: next.state },
        'Draft sent to be published',
      );
      return next;
    }
  }

  async return(caller: Caller, draftId: string, note?: string, ifMatch?: string[]): Promise<Draft> {
    for (;;) {
      const draft = await this.store.managed(caller, draftId);
      assertAllows(draft, 'returned');
      assertUnchanged(draft, ifMatch);
      const next = await this.toReady(draft, note);
      if (next) return next;
    }
  }

  /** Voids a review or a schedule. Undefined if the draft has changed. */
  toReady(draft: Draft, note: string | undefined): Promise<Draft | undefined> {
    const { draftId, owner } = draft;
    const changes = { state: 'READY', note, publishAt: undefined, approved: undefined } as const;
    return this.store.update(draft, changes, () =>
      this.events.stage({ type: 'draft.returned', data: { draftId, owner } }),
    );
  }

  private async assertMayPublish(caller: Caller, draft: Draft, ifMatch?: string[]): Promise<void> {
    const book = draft.base && (await this.catalog.latest(draft.bookId));
    if (book) assertMayRevise(caller, book);
    // Reading a submitted draft again would not help, so it is a conflict whatever the tag.
    if (draft.state !== 'SUBMITTED') assertUnchanged(draft, ifMatch);
    const needsReview = mustGoThroughReview(caller, this.settings);
    assertAllows(draft, needsReview ? 'sent for review' : 'published');
    const approves = this.settings.review === 'required' && !needsReview;
    if (approves && !ifMatch) throw new PreconditionRequiredException();
  }

  private advance(
    caller: Caller,
    draft: Draft,
    changes: Partial<Draft>,
  ): Promise<Draft | undefined> {
    if (mustGoThroughReview(caller, this.settings))
      return this.release.sendForReview(draft, changes);
    const due = new Date(changes.publishAt ?? 0);
    if (due <= this.clock.now()) return this.release.submit(draft, changes);
    const scheduled = { ...changes, state: 'SCHEDULED', approved: isEditor(caller) } as const;
    return this.store.update(draft, scheduled, (next) => [
      this.jobs.stage(RELEASE_DRAFT, jobFor(next), due),
    ]);
  }
}
