import { setTimeout as sleep } from 'node:timers/promises';
import {
  AddVersion,
  BookSearch,
  CatalogModule,
  CatalogObserver,
  CatalogRepository,
  Recommender,
} from '@app/catalog';
import { PlatformModule, readSettings, Transactions } from '@app/platform';
import { Test } from '@nestjs/testing';
import { newStore } from '@test/stores';
import { LiveIndex } from './application/live-index';
import { ProfileRepository } from './domain/profile-repository';
import { RecommendationsModule } from './recommendations.module';
import { aBook, idsOf, profileFor, prose, SUBJECTS } from './testing/books';

let store, running;

beforeEach(() => ([store, running] = [newStore('sqlite'), []]));

afterEach(async () => {
  for (const app of running) await app.close();
  store.remove();
});

/** One of several instances on the same store. `failing` begins with its feed out of order. */
async function startInstance({ role = 'all', failing = false } = {}) {
  const settings = readSettings({ ...store.env, ROLE: role, LOG_LEVEL: 'silent' });
  const imports = [PlatformModule.with(settings), CatalogModule, RecommendationsModule];
  const app = await Test.createTestingModule({ imports }).compile();
  const [catalog, observer] = [app.get(CatalogRepository), app.get(CatalogObserver)];
  const feed = jest.spyOn(app.get(ProfileRepository), 'changesAfter');
  const breakFeed = () => feed.mockRejectedValue(new Error('The store is down'));
  if (failing) breakFeed();
  running.push(await app.init());
  return {
    app,
    feed,
    breakFeed,
    async publish(bookId, fields = {}) {
      const content = aBook(bookId, fields);
      const previous = await catalog.latest(bookId);
      const plainText = Buffer.from(content.text as string);
      const version = { bookId, content, plainText, previous, owner: '', publishedAt: new Date() };
      return app.get(AddVersion).execute(version, () => ({ apply: () => undefined }));
    },
    async remove(book) {
      await app.get(Transactions).commit([catalog.stageRemoval(book), observer.stageRemoval(book)]);
      observer.committed();
    },
    search: (text, more = {}) => app.get(BookSearch).search({ text, limit: 10, ...more }),
    related: (book) => app.get(Recommender).related(book, 3),
  };
}

async function eventually(check) {
  for (let attempt = 0; attempt < 400; attempt++) {
    if (await check().catch(() => false)) return true;
    await sleep(50);
  }
  return false;
}

describe('RecommendationsModule', () => {
  it('shows a new book at once on its own instance, and soon on another', async () => {
    const [own, other] = [await startInstance(), await startInstance()];
    const first = await own.publish('first');
    expect(await own.related(first)).toEqual([]);

    await own.publish('second');
    expect(idsOf(await own.related(first))).toEqual(['second']);
    await own.publish('third');
    expect(idsOf((await own.search('third')).items)).toEqual(['third']);

    expect(await eventually(async () => (await other.related(first)).length === 2)).toBe(true);
    expect(idsOf((await other.search('third')).items)).toEqual(['third']);
  });

  it('shows no removed or outdated book, and fills its place, while the index lags', async () => {
    const writer = await startInstance();
    const books = [];
    for (const id of 'abcde') {
      const text = id === 'e' ? '' : prose(SUBJECTS.sea);
      books.push(await writer.publish(id, { title: `Harbour ${id}`, text }));
    }
    const lagging = await startInstance();
    await lagging.app.get(LiveIndex).settle();
    expect(idsOf(await lagging.related(books[0])).sort()).toEqual(['b', 'c', 'd']);
    lagging.breakFeed();

    await writer.remove(books[1]);
    await writer.publish('c', { title: 'Harbour, revised', genre: 'POETRY' });

    expect((await lagging.related(books[0])).map(({ title }) => title).sort()).toEqual([
      'Harbour d',
      'Harbour e',
      'Harbour, revised',
    ]);
    const page = await lagging.search('harbour', { limit: 2, genre: 'ADVENTURE' });
    const rest = await lagging.search('harbour', { limit: 2, cursor: page.nextCursor });
    expect([idsOf(page.items), idsOf(rest.items), rest.nextCursor]).toEqual([
      ['a', 'd'],
      ['e'],
      undefined,
    ]);
  });

  it('refuses a search until its index has loaded, and waits out an outage', async () => {
    const book = await (await startInstance()).publish('harbour');
    const instance = await startInstance({ failing: true });

    await expect(instance.search('harbour')).rejects.toMatchObject({ kind: 'unavailable' });
    expect(await instance.related(book)).toEqual([]);

    instance.feed.mockRestore();
    expect(await eventually(async () => instance.app.get(LiveIndex).isLoaded)).toBe(true);
    expect(idsOf((await instance.search('harbour')).items)).toEqual(['harbour']);
  });

  it.each(['x', btoa('null'), btoa('{"reading":9,"score":1,"bookId":"a"}')])(
    'refuses the cursor %s',
    async (cursor) => {
      const { search } = await startInstance();

      await expect(search('harbour', { cursor })).rejects.toMatchObject({ kind: 'invalid' });
    },
  );

  it('writes profiles on a worker, but holds no index there', async () => {
    const worker = await startInstance({ role: 'worker' });
    await worker.publish('harbour');

    expect(idsOf((await (await startInstance()).search('harbour')).items)).toEqual(['harbour']);
    expect(worker.feed).not.toHaveBeenCalled();
  });

  it('drops old versions from memory when the same books change again and again', async () => {
    const { app } = await startInstance();
    const [live, profiles] = [app.get(LiveIndex), app.get(ProfileRepository)];
    const original = live.index;
    const ids = Array.from({ length: 300 }, (_, n) => `book ${n}`);

    for (let version = 1; version <= 6; version++) {
      const writes = ids.map((id) => profiles.stageSave(profileFor(aBook(id, { version }))));
      await app.get(Transactions).commit(writes);
      await live.settle();
    }

    expect(live.index).not.toBe(original);
    expect(live.index.isWasteful).toBe(false);
    expect(live.index.search.search('book', {}, 999).map((hit) => hit.version)).toEqual(
      ids.map(() => 6),
    );
  });
});
