import { setTimeout as sleep } from 'node:timers/promises';
import type { CatalogRepository } from '@app/catalog';
import { backoffMs, type Job, type JobHandler, type Log } from '@app/platform';
import type { IndexWriter } from '../../domain/index-writer';
import type { BookDocument, BookDocuments, WriteResult } from './book-documents';
import { type Cluster, ClusterError, hasStatus } from './cluster';
import type { IndexAliases } from './index-aliases';
import type { IndexBuilder } from './index-builder';
import { type BookPayload, type IndexJobs, JOBS } from './index-jobs';
import type { ModelStore } from './model-store';

const JOBS_PER_RUN = 100;
const MAX_RETRY_MS = 2000;
/** Without a pause, a long backlog would be taken and put back as fast as the store allows. */
const PAUSE_WHILE_DOWN_MS = 1000;
/** The model is learnt again whenever the index's count of writes has grown by this factor. */
const GROWTH_PER_ROUND = 1.2;
const MIN_CHANGES_TO_LEARN = 16;
/** Lets a burst of books end first, so that its rounds are learnt as one. */
const LEARN_AFTER_MS = 3000;
/** For up to a minute a shard keeps replaced documents, in case a replica needs them. */
const EXPUNGE_AFTER_MS = 65_000;

type BookJobs = Job<BookPayload>[];

export interface HandlerParts {
  cluster: Cluster;
  aliases: IndexAliases;
  documents: BookDocuments;
  models: ModelStore;
  builder: IndexBuilder;
  writer: IndexWriter;
  jobs: IndexJobs;
  catalog: CatalogRepository;
  log: Log;
}

/** What a worker does for each of the index's jobs. */
export class IndexJobHandlers {
  private lastRound = 0;

  constructor(private readonly parts: HandlerParts) {}

  all(): JobHandler<BookPayload>[] {
    const { builder, cluster } = this.parts;
    const rarely = { pollMs: 5000 };
    const retryMs = (attempt: number): number => backoffMs(attempt, 250, MAX_RETRY_MS);
    return [
      this.handler({ kind: JOBS.book, retryMs, run: (batch) => this.indexBooks(batch) }),
      this.handler({ ...rarely, kind: JOBS.erase, run: (batch) => this.eraseBooks(batch) }),
      // However many of each of these are due, one run does them all.
      this.handler({ ...rarely, kind: JOBS.expunge, run: () => this.expunge() }),
      this.handler({
        kind: JOBS.fill,
        pollMs: 2000,
        retryMs,
        run: (_, signal) => this.fillFirstIndex(signal),
      }),
      this.handler({
        ...rarely,
        kind: JOBS.learn,
        run: (_, signal) => builder.learn(cluster.live, signal),
      }),
    ];
  }

  private handler(handler: JobHandler<BookPayload>): JobHandler<BookPayload> {
    const abort = (): void => this.parts.cluster.abortAll();
    const run: typeof handler.run = async (batch, signal) => {
      signal.addEventListener('abort', abort);
      try {
        return await handler.run(batch, signal);
      } catch (error) {
        if (error instanceof ClusterError) await sleep(PAUSE_WHILE_DOWN_MS, undefined, { signal });
        throw error;
      } finally {
        signal.removeEventListener('abort', abort);
      }
    };
    return { ...handler, batchSize: JOBS_PER_RUN, concurrency: 1, run };
  }

  /** Returns the jobs to run again. */
  private async indexBooks(batch: BookJobs): Promise<BookJobs> {
    const { aliases, catalog, cluster, documents, log } = this.parts;
    // Asked first, so that no text is read while the cluster is down.
    const isRebuilding = (await aliases.indexBehind(cluster.next)) !== undefined;
    const ids = [...new Set(batch.map(({ payload }) => payload.bookId))];
    const books = (await Promise.all(ids.map((id) => catalog.latest(id)))).filter((book) => !!book);
    const states = await Promise.all(books.map((book) => documents.of(book)));

    // In this order: if the next index has just gone live, the second write reaches it.
    const inNext = isRebuilding ? await this.writeToNext(states) : [];
    const inLive = await this.writeToLive(states);
    const failures = new Map([...inNext, ...inLive.failures]);
    const [first] = failures;
    if (first)
      log.warn(
        { bookId: first[0], books: failures.size, err: first[1] },
        'Indexing will be tried again',
      );
    await this.learnIfDue(inLive.changes);
    return batch.filter(({ payload }) => failures.has(payload.bookId));
  }

  private async writeToNext(states: BookDocument[]): Promise<[string, ClusterError][]> {
    const { failures } = await this.parts.documents.write(this.parts.cluster.next, states);
    return [...failures].filter(([, error]) => !hasStatus(error, 404));
  }

  private async writeToLive(states: BookDocument[]): Promise<WriteResult> {
    const { cluster, documents, writer } = this.parts;
    const result = await documents.write(cluster.live, states);
    if (![...result.failures.values()].some((error) => hasStatus(error, 404))) return result;
    await writer.setUp();
    return documents.write(cluster.live, states);
  }

  /** The wait begins only when the cluster has taken the removal, however long it was down. */
  private async eraseBooks(batch: BookJobs): Promise<BookJobs> {
    const failed = await this.indexBooks(batch);
    if (failed.length < batch.length) await this.parts.jobs.add(JOBS.expunge, EXPUNGE_AFTER_MS);
    return failed;
  }

  private async expunge(): Promise<void> {
    const { cluster, documents } = this.parts;
    for (const alias of [cluster.next, cluster.live]) await documents.expunge(alias);
  }

  private async learnIfDue(changes: number): Promise<void> {
    if (changes < MIN_CHANGES_TO_LEARN) return;
    const round = Math.floor(Math.log(changes) / Math.log(GROWTH_PER_ROUND));
    if (round === this.lastRound) return;
    if (await this.parts.models.claim(round)) await this.parts.jobs.add(JOBS.learn, LEARN_AFTER_MS);
    this.lastRound = round;
  }

  private async fillFirstIndex(signal: AbortSignal): Promise<void> {
    const { aliases, builder, cluster } = this.parts;
    const index = await aliases.indexBehind(cluster.live);
    const wasRebuilt = index !== undefined && index !== aliases.firstIndex;
    if (wasRebuilt) return;
    if (!index) await aliases.createFirst();
    const count = await builder.fill(cluster.live, () => signal.throwIfAborted());
    if (count >= MIN_CHANGES_TO_LEARN) await builder.learn(cluster.live, signal);
  }
}
