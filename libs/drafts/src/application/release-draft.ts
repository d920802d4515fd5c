import { randomUUID } from 'node:crypto';
import {
  BlobStore,
  Clock,
  DomainEvents,
  isLostBlob,
  type Job,
  Jobs,
  Log,
  Settings,
} from '@app/platform';
import { type EditionRelease, failureOf, QueueEdition } from '@app/publishing';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type Draft, editionOf, VOIDED } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import { type DraftJob, jobFor, RELEASE_DRAFT } from './draft-jobs';
import { DraftStore } from './draft-store';
import { readFindings } from './read-drafts';

/** So short that a release is taken over in time when its worker dies. A repeat is harmless. */
const LEASE_MS = 1500;

/** Hands a draft's edition to the ordinary queue, exactly once. */
@Injectable()
export class ReleaseDraft implements OnModuleInit {
  constructor(
    private readonly store: DraftStore,
    private readonly drafts: DraftRepository,
    private readonly queueEdition: QueueEdition,
    private readonly blobs: BlobStore,
    private readonly jobs: Jobs,
    private readonly events: DomainEvents,
    private readonly clock: Clock,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onModuleInit(): void {
    this.jobs.handle<DraftJob>({
      kind: RELEASE_DRAFT,
      concurrency: 32,
      leaseMs: LEASE_MS,
      retryMs: () => 1000,
      run: ([job]) => this.run(job),
    });
  }

  /**
   * The queue cannot join a transaction, so SUBMITTED is committed with a job that queues the
   * edition should this process die first. Undefined if the draft has changed.
   */
  async submit(draft: Draft, changes: Partial<Draft> = {}): Promise<Draft | undefined> {
    const publishingRecordId = `publishingstatus.${randomUUID()}`;
    const { report } = await readFindings(this.blobs, editionOf(draft).findings);
    const soon = new Date(+this.clock.now() + LEASE_MS);
    const submitted = await this.store.update(
      draft,
      { ...changes, state: 'SUBMITTED', publishingRecordId },
      (next) => [
        this.queueEdition.stageQueued(orderFor(next, report)),
        this.jobs.stage(RELEASE_DRAFT, jobFor(next), soon),
      ],
    );
    if (!submitted) return undefined;
    const fields = { draftId: draft.draftId, publishingRecordId };
    this.log.info(fields, 'Draft submitted');
    await this.queueEdition
      .execute(orderFor(submitted, report))
      .catch((err: unknown) =>
        this.log.warn({ ...fields, err }, 'The draft will be queued shortly'),
      );
    return submitted;
  }

  /** Undefined if the draft has changed. */
  sendForReview(draft: Draft, changes: Partial<Draft> = {}): Promise<Draft | undefined> {
    const { draftId, owner } = draft;
    return this.store.update(draft, { ...changes, state: 'IN_REVIEW' }, () =>
      this.events.stage({ type: 'draft.in_review', data: { draftId, owner } }),
    );
  }

  /** Queues a SUBMITTED draft, unless a worker has started on it already. */
  async ensureQueued(draft: Draft): Promise<void> {
    const { report } = await readFindings(this.blobs, editionOf(draft).findings);
    await this.queueEdition.execute(orderFor(draft, report));
  }

  private async run({ payload: { draftId, tag } }: Job<DraftJob>): Promise<void> {
    const draft = await this.drafts.find(draftId);
    if (draft?.tag !== tag) return;
    if (draft.state === 'SUBMITTED') return this.ensureQueued(draft);
    // Its author scheduled it before review was turned on.
    if (this.settings.review === 'required' && !draft.approved) await this.sendForReview(draft);
    else await this.submit(draft).catch((error: unknown) => this.failIfLost(draft, error));
  }

  /** No retry brings a lost file back, but a PATCH converts the draft again. */
  private async failIfLost(draft: Draft, error: unknown): Promise<void> {
    if (!isLostBlob(error)) throw error;
    this.log.error({ draftId: draft.draftId, err: error }, 'A stored file is lost');
    await this.store.update(draft, { ...VOIDED, state: 'FAILED', failure: failureOf(error) });
  }
}

/** The same every time: a submitted draft never changes again. */
function orderFor(draft: Draft, report: EditionRelease['report']): EditionRelease {
  const { publishingRecordId = '', updatedAt: acceptedAt, owner, bookId, base } = draft;
  return {
    publishingRecordId,
    acceptedAt,
    owner,
    bookId,
    base,
    content: editionOf(draft).content,
    report,
  };
}
