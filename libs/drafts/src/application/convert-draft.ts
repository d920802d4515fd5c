import { type BookVersion, CatalogRepository, EraseBook } from '@app/catalog';
import {
  BlobStore,
  heldInMemory,
  isOutage,
  type Job,
  Jobs,
  Log,
  newBlobKey,
  Settings,
  Transactions,
} from '@app/platform';
import {
  Converter,
  type Edition,
  Editions,
  type Failure,
  failureOf,
  retryDuringOutage,
} from '@app/publishing';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Draft } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import { type Changes, compareChapters, FINDINGS_KIND, type Findings } from '../domain/findings';
import { CONVERT_DRAFT, type DraftJob } from './draft-jobs';
import { DraftStore } from './draft-store';

/** Outages are waited out within an attempt, so this many means that workers die of it. */
const MAX_ATTEMPTS = 15;
const KEEPS_CRASHING: Failure = {
  code: 'INTERRUPTED',
  message: 'Work on this draft was cut short again and again. Try a smaller or simpler file.',
};

/** Takes a draft from CONVERTING to READY or FAILED. */
@Injectable()
export class ConvertDraft implements OnModuleInit {
  constructor(
    private readonly store: DraftStore,
    private readonly drafts: DraftRepository,
    private readonly catalog: CatalogRepository,
    private readonly editions: Editions,
    private readonly converter: Converter,
    private readonly blobs: BlobStore,
    private readonly erasure: EraseBook,
    private readonly transactions: Transactions,
    private readonly jobs: Jobs,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onModuleInit(): void {
    this.jobs.handle<DraftJob>({
      kind: CONVERT_DRAFT,
      // More than can convert at once, so that the converter lets short drafts pass long ones.
      concurrency: this.settings.conversionThreads * 2,
      run: ([job], signal) => this.run(job, signal),
    });
  }

  private async run(
    { payload: { draftId, tag }, attempt }: Job<DraftJob>,
    signal: AbortSignal,
  ): Promise<void> {
    const retrying = <Result>(step: () => Promise<Result>): Promise<Result> =>
      retryDuringOutage(step, signal, (err) =>
        this.log.warn({ draftId, err }, 'Waiting for the storage'),
      );
    const draft = await retrying(() => this.drafts.find(draftId));
    if (draft?.tag !== tag) return;
    let outcome: Partial<Draft>;
    try {
      outcome =
        attempt > MAX_ATTEMPTS
          ? { state: 'FAILED', failure: KEEPS_CRASHING }
          : await retrying(() => this.convert(draft, signal));
    } catch (err) {
      signal.throwIfAborted();
      const failure = failureOf(err);
      if (failure.code === 'UNEXPECTED') this.log.error({ draftId, err }, 'Unexpected error');
      outcome = { state: 'FAILED', failure };
    }
    const saved = await retrying(() => this.store.update(draft, outcome));
    if (saved) this.log.info({ draftId, state: saved.state }, 'Draft converted');
    if (outcome.failure) await retrying(() => this.repeatErasure(draft));
  }

  /** A draft that was accepted as its book was being erased may have been missed. */
  private async repeatErasure({ bookId }: Draft): Promise<void> {
    if (!(await this.catalog.latest(bookId))?.erased) return;
    await this.transactions.commit([this.erasure.stageJob(bookId)]);
  }

  private async convert(draft: Draft, signal: AbortSignal): Promise<Partial<Draft>> {
    const { bookId, revision, owner: account } = draft;
    const base =
      draft.base && (await this.catalog.version({ bookId, version: draft.base.version }));
    const edition = await this.editions.convert({ ...revision, bookId, base, account }, signal);
    const { content, converted } = edition;
    const changes = await (base && this.compare(base, edition, signal))?.catch((err: unknown) => {
      if (isOutage(err) || signal.aborted) throw err;
      // Under review a draft is the only way to replace a damaged version, so it must not fail.
      this.log.warn({ draftId: draft.draftId, err }, 'Cannot compare the draft with its book');
      return undefined;
    });
    const found: Findings = { report: converted.report, changes };
    const file = heldInMemory(Buffer.from(JSON.stringify(found)));
    const findings = newBlobKey(FINDINGS_KIND, file);
    edition.newFiles.set(findings, file);
    await this.editions.store(edition);
    const names = { title: content.title, author: content.author };
    return { state: 'READY', edition: { content, findings }, names };
  }

  private async compare(
    base: BookVersion,
    { bookId, converted }: Edition,
    signal: AbortSignal,
  ): Promise<Changes> {
    const epub = base.files
      ? await this.blobs.get(base.files.epub.key)
      : // A row of the earlier Java service has only its text.
        (await this.editions.convert({ changes: {}, bookId, base }, signal)).converted.epub;
    const before = await this.converter.summarizeChapters(epub, signal);
    return compareChapters(before, await this.converter.summarizeChapters(converted.epub, signal));
  }
}
