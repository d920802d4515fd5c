import {
  AddVersion,
  BookSearch,
  CatalogModule,
  CatalogObserver,
  CatalogRepository,
  Recommender,
} from '@app/catalog';
import { Jobs, JobStore, PlatformModule, readSettings, Transactions } from '@app/platform';
import { Test } from '@nestjs/testing';
import { LiveIndex } from '../application/live-index';
import { IndexWriter } from '../domain/index-writer';
import { RecommendationsModule } from '../recommendations.module';
import { aBook, idsOf } from './books';
import { callCluster, newIndex } from './cluster';

const FAR_AHEAD_MS = 3_600_000;

/** The catalog and its indexes, with no routes and no worker: a test says when jobs run. */
export async function openInstance(env, beforeStart = (_app) => {}) {
  const settings = readSettings({ STORAGE: 'memory', LOG_LEVEL: 'silent', ...env });
  const imports = [PlatformModule.with(settings), CatalogModule, RecommendationsModule];
  const app = await Test.createTestingModule({ imports }).compile();
  beforeStart(app);
  if (settings.openSearch) await app.get(IndexWriter).setUp();
  await app.init();
  const [catalog, observer] = [app.get(CatalogRepository), app.get(CatalogObserver)];
  const instance = {
    app,
    catalog,
    async publish(bookId, fields = {}) {
      const content = aBook(bookId, fields);
      const previous = await catalog.latest(bookId);
      const plainText = Buffer.from(content.text as string);
      const version = {
        bookId,
        content,
        plainText,
        previous,
        owner: content.owner,
        publishedAt: new Date(),
      };
      return app.get(AddVersion).execute(version, () => ({ apply: () => undefined }));
    },
    /** Publishes them, and brings the indexes up to date. */
    async add(...books) {
      for (const book of books) await instance.publish(book.bookId, book);
      await instance.settle();
    },
    async remove({ bookId }) {
      const book = await catalog.latest(bookId);
      await app.get(Transactions).commit([catalog.stageRemoval(book), observer.stageRemoval(book)]);
      observer.committed();
    },
    /** Runs every job of these kinds, due or not, and returns how many there were. */
    async runJobs(...kinds) {
      const store = app.get(JobStore);
      let count = 0;
      for (const kind of kinds) {
        const handler = app.get(Jobs).handlers.find((each) => each.kind === kind);
        const later = Date.now() + FAR_AHEAD_MS;
        const batch = await store.take(kind, 10_000, later, later + 1);
        if (batch.length === 0) continue;
        expect((await handler.run(batch, new AbortController().signal)) ?? []).toEqual([]);
        await store.complete(batch);
        count += batch.length;
      }
      return count;
    },
    async settle() {
      if (!settings.openSearch) return app.get(LiveIndex).settle();
      await instance.runJobs('index-book', 'erase-from-index', 'learn-topics');
      await callCluster('POST', `/${settings.openSearch.index}/_refresh`);
    },
    search: (text, more = {}) => app.get(BookSearch).search({ text, limit: 10, ...more }),
    find: async (text, more = {}) => idsOf((await instance.search(text, more)).items),
    related: (book, limit = 3) => app.get(Recommender).related(book, limit),
  };
  return instance;
}

/** An instance with an empty store and index, for each test or for a whole `describe`. */
export function useInstance(kind, [before, after] = [beforeEach, afterEach], env = {}) {
  const instance = {};
  before(async () => {
    const index = newIndex(kind);
    Object.assign(instance, { index }, await openInstance({ ...index.env, ...env }));
  });
  after(async () => {
    await instance.app.close();
    await instance.index.remove();
  });
  return instance;
}
