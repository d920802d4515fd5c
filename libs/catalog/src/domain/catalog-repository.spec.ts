import { randomUUID } from 'node:crypto';
import { openTestStorage, storageKinds } from '@test/stores';
import { catalogAdapters } from '../adapters/catalog-adapters';
import { catalogTables } from '../adapters/dynamodb/catalog-tables';

let tick = 0;
const newBook = (fields = {}) => ({
  bookId: `book.${randomUUID()}`,
  version: 1,
  title: 'The Tide Table',
  author: 'Ines Marlow',
  genre: 'MYSTERY',
  asin: 'K000000001',
  language: 'en',
  text: 'Low water at six.',
  inactive: false,
  removals: 0,
  listedAt: new Date(1_700_000_000_000 + tick++).toISOString(),
  ...fields,
});
const successor = (book, fields = {}) => ({ ...book, version: book.version + 1, ...fields });
const titles = (books) => books.map(({ title }) => title);

describe.each(storageKinds)('CatalogRepository on %s', (kind) => {
  let store, catalog;
  const commit = (write) => store.storage.transactions.commit([write]);
  const add = async (book, previous?) => {
    expect(await commit(catalog.stageVersion(book, previous))).toBe(true);
    return book;
  };

  beforeEach(async () => {
    store = await openTestStorage(kind, ({ catalogTable }) => catalogTables(catalogTable));
    catalog = store.storage.adapt(catalogAdapters);
  });
  afterEach(() => store.close());

  it('gives back every field, and nothing for an unknown book', async () => {
    const file = { key: 'epubs/a', size: 3, mediaType: 'application/epub+zip' };
    const manuscript = { kind: 'file', key: 'manuscripts/a', fileName: undefined };
    const book = await add(
      newBook({
        title: 'Nul \0 and 𝔘nicode',
        subtitle: undefined,
        owner: 'press',
        text: { key: 'texts/a', encoding: 'utf8' },
        files: { epub: file, cover: file, manuscript },
      }),
    );
    expect(await catalog.latest(book.bookId)).toEqual(book);
    expect(await catalog.latest('book.none')).toBeUndefined();
    expect(await catalog.version({ bookId: book.bookId, version: 2 })).toBeUndefined();
  });

  it('retires version n in the step that adds n + 1', async () => {
    const first = await add(newBook());
    const second = await add(successor(first, { title: 'Revised' }), first);
    expect(await catalog.versions(first.bookId, 10)).toEqual([
      second,
      { ...first, inactive: true },
    ]);
  });

  it('lets one of many racing updates win', async () => {
    const first = await add(newBook());
    const rivals = ['a', 'b', 'c', 'd'].map((title) => successor(first, { title }));
    const won = await Promise.all(rivals.map((next) => commit(catalog.stageVersion(next, first))));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(await catalog.latest(first.bookId)).toEqual(rivals[won.indexOf(true)]);
  });

  it('refuses an update staged before a removal, and a removal staged before an update', async () => {
    const removed = await add(newBook());
    const update = catalog.stageVersion(successor(removed), removed);
    await commit(catalog.stageRemoval(removed));
    expect(await commit(update)).toBe(false);

    const updated = await add(newBook());
    const removal = catalog.stageRemoval(updated);
    await add(successor(updated), updated);
    expect(await commit(removal)).toBe(false);
  });

  it('keeps every version when the latest is removed, and removes only once', async () => {
    const first = await add(newBook());
    const second = await add(successor(first), first);
    expect(await commit(catalog.stageRemoval(second))).toBe(true);
    expect(await commit(catalog.stageRemoval(second))).toBe(false);
    expect(await catalog.latest(first.bookId)).toEqual({ ...second, inactive: true, removals: 1 });
    expect(await catalog.version(first)).toMatchObject({ version: 1, text: first.text });
  });

  it('pages versions in number order past nine', async () => {
    let book = await add(newBook());
    while (book.version < 12) book = await add(successor(book), book);
    const numbers = async (...range) =>
      (await catalog.versions(book.bookId, ...range)).map(({ version }) => version);
    expect(await numbers(4)).toEqual([12, 11, 10, 9]);
    expect(await numbers(4, 3)).toEqual([2, 1]);
  });

  it('answers outdated leads with what is active now', async () => {
    const [kept, updated, removed] = [
      await add(newBook()),
      await add(newBook()),
      await add(newBook()),
    ];
    await catalog.activeAmong([kept, updated, removed]);
    const second = await add(successor(updated), updated);
    await commit(catalog.stageRemoval(removed));
    const unknown = { bookId: 'book.none', version: 1 };
    expect(await catalog.activeAmong([removed, updated, unknown, kept])).toEqual([second, kept]);
    expect(await catalog.activeAmong([])).toEqual([]);
  });

  it('lists active books newest first, by genre and by author', async () => {
    await add(newBook({ title: 'A', author: 'Émile Roux' }));
    await add(newBook({ title: 'B', genre: 'POETRY' }));
    await add(newBook({ title: 'C', genre: 'POETRY', author: 'Emile ROUX' }));
    await commit(catalog.stageRemoval(await add(newBook({ title: 'D' }))));
    const listed = async (filter) => titles((await catalog.list(filter, 10)).books);
    expect(await listed({})).toEqual(['C', 'B', 'A']);
    expect(await listed({ genre: 'POETRY' })).toEqual(['C', 'B']);
    expect(await listed({ author: 'emile roux' })).toEqual(['C', 'A']);
    expect(await listed({ author: 'emile roux', genre: 'MYSTERY' })).toEqual(['A']);
  });

  it('neither skips nor repeats while books are added and updated', async () => {
    const books = [];
    for (const title of 'ABCDEF') books.push(await add(newBook({ title })));
    const first = await catalog.list({}, 3);
    await add(newBook({ title: 'G' }));
    for (const book of [books[0], books[5]]) await add(successor(book), book);
    const second = await catalog.list({}, 3, first.next);
    expect(titles([...first.books, ...second.books]).join('')).toBe('FEDCBA');
    expect(second.next).toBeUndefined();
  });
});
