import { setTimeout as sleep } from 'node:timers/promises';
import { newBlobKey } from '@app/platform';
import { eventually } from '@test/eventually';
import { openTestStorage, storageKinds } from '@test/stores';
import { queueAdapters } from '../adapters/publishing-adapters';
import { ensureQueues } from '../adapters/sqs/queues';
import { newRequest } from '../testing/requests';

describe.each(storageKinds)('BookPublishRequestManager on %s', (kind) => {
  let store;
  const open = async (LEASE_SECONDS = '60') => {
    store = await openTestStorage(kind, () => [], { LEASE_SECONDS });
    if (store.aws) await ensureQueues(store.aws.sqs, store.settings.sqsQueueName);
    return store.storage.adapt(queueAdapters);
  };
  const next = (queue) =>
    eventually(async () => (await queue.take()) ?? Promise.reject(new Error('empty')));
  afterEach(() => store.close());

  it('delivers a request once, whole and frozen, however often it was added', async () => {
    const queue = await open();
    const request = newRequest('old id, with spaces é', {
      changes: { title: '\uffff\0𝔘', isbn: null },
    });
    await queue.add(request);
    await queue.add(request);
    expect(await queue.size()).toBe(1);
    const delivery = await queue.take();
    expect(delivery).toMatchObject({ request, attempt: 1 });
    expect(Object.isFrozen(delivery.request.changes)).toBe(true);
    await delivery.acknowledge();
    expect(await queue.size()).toBe(0);
  });

  it("holds a book's next request back, but not another book's", async () => {
    const queue = await open();
    const requests = [newRequest('a'), newRequest('a'), newRequest('b')];
    for (const request of requests) await queue.add(request);
    const [first, other] = [await queue.take(), await queue.take()];
    expect([first.request, other.request]).toEqual([requests[0], requests[2]]);
    expect(await queue.take()).toBeUndefined();
    await first.acknowledge();
    expect((await queue.take()).request).toEqual(requests[1]);
  });

  it('delivers again when a lease runs out, and shrugs off the late holder', async () => {
    const queue = await open('1');
    await queue.add(newRequest());
    const stalled = await queue.take();
    const second = await next(queue);
    expect(second).toMatchObject({ request: stalled.request, attempt: 2 });
    await second.acknowledge();
    await stalled.renew();
    await stalled.release();
    await stalled.acknowledge();
    await second.renew();
    expect(await queue.size()).toBe(0);
  });

  it('keeps a renewed lease, and frees a released one', async () => {
    const queue = await open('3');
    await queue.add(newRequest());
    const held = await queue.take();
    const heartbeat = setInterval(() => held.renew(), 300);
    await sleep(3200);
    const stolen = await queue.take();
    clearInterval(heartbeat);
    expect(stolen).toBeUndefined();
    await held.release();
    expect((await next(queue)).request).toEqual(held.request);
  });

  it('gives each request to one of many consumers, in order within a book', async () => {
    const queue = await open();
    const books = ['a', 'b', 'c'];
    const seen = { a: [], b: [], c: [] };
    const produce = async (book) => {
      for (let n = 0; n < 8; n++)
        await queue.add(newRequest(book, { changes: { title: String(n) } }));
    };
    const consume = async () => {
      while (Object.values(seen).flat().length < 24) {
        const delivery = await queue.take();
        await sleep(1);
        seen[delivery?.request.update.bookId]?.push(delivery.request.changes.title);
        await delivery?.acknowledge();
      }
    };
    await Promise.all([...books.map(produce), consume(), consume(), consume()]);
    expect(books.map((book) => seen[book].join(''))).toEqual(Array(3).fill('01234567'));
  });
});

// SQS cannot choose which message comes next.
describe.each(['memory', 'sqlite'])('turns in the queue on %s', (kind) => {
  let store, queue;
  beforeEach(async () => {
    store = await openTestStorage(kind);
    queue = store.storage.adapt(queueAdapters);
  });
  afterEach(() => store.close());

  const ofSize = (size) => ({
    manuscript: { key: newBlobKey('manuscripts', { size, sha256: 'a'.repeat(64) }) },
  });
  const add = (title, fields, bookId?) =>
    queue.add(newRequest(bookId, { changes: { title }, ...fields }));
  async function order() {
    const titles = [];
    for (let delivery; (delivery = await queue.take()); await delivery.acknowledge()) {
      titles.push(delivery.request.changes.title);
    }
    return titles.join(' ');
  }

  it.each([
    ['long books', { isLong: true }, {}],
    ['medium ones', ofSize(100_000), ofSize(13)],
    ["another account's", { owner: 'importer' }, { owner: 'author' }],
  ])('let a book pass a backlog of %s', async (_, backlog, late) => {
    for (const title of 'abcd') await add(title, backlog);
    await add('late', late);
    expect(await order()).toBe('a late b c d');
  });

  it("never let a book's short update pass its long one", async () => {
    for (const title of 'abc') await add(title, { isLong: true }, title);
    await add('after-c', {}, 'c');
    expect(await order()).toBe('a b c after-c');
  });
});
