import { preparedStore, startApp } from '@test/app';
import { eventually } from '@test/eventually';
import { sharedStorageKinds } from '@test/stores';
import { indexKinds, newIndex } from '../../libs/recommendations/src/testing/cluster';
import { draftsClient } from './drafts-client';

const cases = sharedStorageKinds.flatMap((storage) => indexKinds.map((kind) => [storage, kind]));

describe.each(cases)('discovery with %s, %s', (storage, kind) => {
  let store, index, service, anchor;
  const idsOf = (books) => books.map(({ bookId }) => bookId);
  const search = async (q) =>
    idsOf((await service.get(`/books?q=${encodeURIComponent(q)}`)).body.books);
  const related = async () => idsOf((await service.get(`/books/${anchor}`)).body.recommendations);
  const untilFound = (q, bookId) =>
    eventually(async () => expect(await search(q)).toEqual([bookId]));

  beforeAll(async () => {
    [store, index] = [await preparedStore(storage), newIndex(kind)];
    // No `kps setup` has made the index: the service does so itself.
    service = await startApp({ ...store.env, ...index.env });
    anchor = (await service.publish({ title: 'Anchor' })).bookId;
  });

  afterAll(async () => {
    await service.stop();
    await index.remove();
    store.remove();
  });

  it('finds a book by a contributor, a keyword, its genre, its publisher and its ISBN', async () => {
    const { bookId } = await service.publish({
      genre: 'POETRY',
      contributors: [{ name: 'Marguerite Oyelaran', role: 'translator' }],
      keywords: ['icebergs'],
      publisher: 'Quayside Press',
      isbn: '978-0-306-40615-7',
    });

    for (const q of ['oyelaran', 'icebergs', 'poetry', 'quayside', '9780306406157'])
      await untilFound(q, bookId);
  });

  it('shows a draft nowhere until it is published', async () => {
    const drafts = draftsClient(service.url);
    const draft = await drafts.draft({ title: 'Zanzibar' });
    const later = await service.publish({ title: 'Later' });
    await untilFound('later', later.bookId);
    const listed = idsOf((await service.get('/books')).body.books);

    expect(await search('zanzibar')).toEqual([]);
    expect(String((await service.get('/opds/books?q=zanzibar')).bytes)).not.toContain('<entry');
    expect(listed).toEqual(expect.arrayContaining(await related()));

    await drafts.step(draft, 'publish');
    await untilFound('zanzibar', (await drafts.outcome(draft)).bookId);
  });

  it('follows a new title, drops a removed book at once, and finds it again when restored', async () => {
    const { bookId } = await service.publish({ title: 'Anchor Chain' });
    await service.end(
      await service.send('PATCH', `/books/${bookId}`, { title: 'Anchor Windlass' }),
    );
    await untilFound('windlass', bookId);
    expect(await search('chain')).toEqual([]);
    await eventually(async () => expect(await related()).toContain(bookId));

    await service.remove(bookId);
    expect(await search('windlass')).toEqual([]);
    expect(await related()).not.toContain(bookId);

    await service.end(await service.send('POST', `/books/${bookId}/versions/1/restore`));
    await untilFound('chain', bookId);
  });
});
