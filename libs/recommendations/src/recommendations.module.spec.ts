import { inspect } from 'node:util';
import { CatalogRepository } from '@app/catalog';
import { Transactions } from '@app/platform';
import { eventually } from '@test/eventually';
import { newStore } from '@test/stores';
import { LiveIndex } from './application/live-index';
import { IndexWriter } from './domain/index-writer';
import { ProfileRepository } from './domain/profile-repository';
import { aBook, idsOf, profileFor, prose, SUBJECTS } from './testing/books';
import { FeedReader } from './testing/feed-reader';
import { openInstance } from './testing/instance';

const EVERYTHING = { depth: null, maxArrayLength: 1000 };

let store, running;

beforeEach(() => ([store, running] = [newStore('sqlite'), []]));

afterEach(async () => {
  for (const app of running) await app.close();
  store.remove();
});

/** One of several instances on the same store. `failing` begins with its feed out of order. */
async function startInstance({ role = 'all', failing = false } = {}) {
  let feed;
  const breakFeed = () => feed.mockRejectedValue(new Error('The store is down'));
  const instance = await openInstance({ ...store.env, ROLE: role }, (app) => {
    feed = jest.spyOn(app.get(ProfileRepository), 'changesAfter');
    if (failing) breakFeed();
  });
  running.push(instance.app);
  return { ...instance, feed, breakFeed };
}

describe('the indexes in process', () => {
  it('show a new book at once on their own instance, and soon on another', async () => {
    const [own, other] = [await startInstance(), await startInstance()];
    const first = await own.publish('first');
    expect(await own.related(first)).toEqual([]);

    await own.publish('second');
    expect(idsOf(await own.related(first))).toEqual(['second']);
    await own.publish('third');
    expect(idsOf((await own.search('third')).items)).toEqual(['third']);

    await eventually(async () => expect(await other.related(first)).toHaveLength(2));
    expect(idsOf((await other.search('third')).items)).toEqual(['third']);
  });

  it('show no removed or outdated book, and fill its place, while they lag', async () => {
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

  it('refuse a search until they have loaded, and wait out an outage', async () => {
    const book = await (await startInstance()).publish('harbour');
    const instance = await startInstance({ failing: true });

    await expect(instance.search('harbour')).rejects.toMatchObject({ kind: 'unavailable' });
    expect(await instance.related(book)).toEqual([]);

    instance.feed.mockRestore();
    await eventually(() => expect(instance.app.get(LiveIndex).isLoaded).toBe(true));
    expect(idsOf((await instance.search('harbour')).items)).toEqual(['harbour']);
  });

  it('find the publisher and ISBN of a book whose profile the first release stored', async () => {
    const writer = await startInstance({ role: 'worker' });
    const book = await writer.publish('harbour', { publisher: 'Quayside', isbn: '9780306406157' });
    const released = { ...profileFor(book), details: undefined };
    await writer.app
      .get(Transactions)
      .commit([writer.app.get(ProfileRepository).stageSave(released)]);

    expect(await (await startInstance()).find('quayside 0-306-40615-2 adventure')).toEqual([
      'harbour',
    ]);
  });

  it("drop an erased book's words from every instance's memory", async () => {
    const [own, other] = [await startInstance(), await startInstance()];
    const book = await own.publish('a', { title: 'Zanzibar' });
    await own.publish('b', { title: 'Harbour' });
    const holdsTitle = ({ app }) =>
      inspect(app.get(LiveIndex).index, EVERYTHING).includes('zanzibar');
    await Promise.all([own.settle(), other.settle()]);
    await own.remove(book);
    await other.settle();
    expect(holdsTitle(other)).toBe(true);

    await own.app.get(IndexWriter).erase(book);
    await Promise.all([own.settle(), other.settle()]);

    expect([holdsTitle(own), holdsTitle(other)]).toEqual([false, false]);
    expect(await other.find('harbour')).toEqual(['b']);
  });

  it('renew the stored profiles, but none whose book changes meanwhile', async () => {
    const { app, publish, remove } = await startInstance({ role: 'worker' });
    const profiles = app.get(ProfileRepository);
    for (const id of ['lost', 'updated', 'removed']) await publish(id);
    await app.get(Transactions).commit([profiles.stageRemoval('lost')]);
    const catalog = app.get(CatalogRepository);
    const { books } = await catalog.list({}, 10);
    jest.spyOn(catalog, 'activeBooks').mockImplementation(async function* () {
      await publish('updated');
      await remove({ bookId: 'removed' });
      yield books;
    });

    await app.get(IndexWriter).rebuild();

    expect(await new FeedReader(profiles).catchUp()).toEqual({ lost: 1, updated: 2 });
  });

  it('are not held by a worker, which only writes profiles', async () => {
    const worker = await startInstance({ role: 'worker' });
    await worker.publish('harbour');

    expect(idsOf((await (await startInstance()).search('harbour')).items)).toEqual(['harbour']);
    expect(worker.feed).not.toHaveBeenCalled();
  });

  it('drop old versions from memory when the same books change again and again', async () => {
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
