import { randomUUID } from 'node:crypto';
import { openTestStorage, storageKinds } from '@test/stores';
import { jobsTable } from './dynamo-job-store';
import { jobAdapters } from './jobs.module';

describe.each(storageKinds)('JobStore on %s', (storageKind) => {
  let opened, store, kind;
  const job = (dueAt, payload = {}) => ({
    id: randomUUID(),
    kind,
    payload,
    createdAt: 5,
    dueAt,
    attempt: 0,
  });
  const add = (...jobs) =>
    opened.storage.transactions.commit(jobs.map((each) => store.stage(each)));

  beforeAll(async () => {
    opened = await openTestStorage(storageKind, ({ statusTable }) => [jobsTable(statusTable)]);
    store = opened.storage.adapt(jobAdapters);
  });
  beforeEach(() => void (kind = randomUUID()));
  afterAll(() => opened.close());

  it('gives a job only once it is committed and due, and only to its own kind', async () => {
    const staged = job(1000, { bookId: 'book.1', nested: [1, 'é'] });
    store.stage(job(0));
    await add(staged);
    expect(await store.take(kind, 5, 999, 2000)).toEqual([]);
    expect(await store.take('other', 5, 1000, 2000)).toEqual([]);
    expect(await store.take(kind, 5, 1000, 2000)).toEqual([{ ...staged, attempt: 1 }]);
  });

  it('holds a job for its lease, as renewed, and then gives it again', async () => {
    await add(job(0));
    const [first] = await store.take(kind, 1, 10, 100);
    expect(await store.take(kind, 1, 99, 200)).toEqual([]);
    await store.renew(first, 150);
    expect(await store.take(kind, 1, 149, 300)).toEqual([]);
    expect(await store.take(kind, 1, 150, 300)).toMatchObject([{ id: first.id, attempt: 2 }]);
  });

  it('postpones for the holder, but not for one whose lease has passed to another', async () => {
    await add(job(0));
    const [stale] = await store.take(kind, 1, 10, 100);
    const [held] = await store.take(kind, 1, 100, 200);
    await store.postpone(stale, 110);
    await store.renew(stale, 110);
    expect(await store.take(kind, 1, 150, 300)).toEqual([]);
    await store.postpone(held, 160);
    expect(await store.take(kind, 5, 160, 300)).toMatchObject([{ attempt: 3 }]);
  });

  it('shares jobs out among workers that race, and forgets completed ones', async () => {
    await add(...Array.from({ length: 12 }, (_, at) => job(at)));
    const taken = [];
    const drain = async () => {
      for (let batch; (batch = await store.take(kind, 3, 50, 100)).length > 0;) {
        expect(batch.length).toBeLessThanOrEqual(3);
        taken.push(...batch);
      }
    };
    await Promise.all([drain(), drain(), drain()]);
    expect(taken).toHaveLength(12);
    expect(new Set(taken.map(({ id }) => id)).size).toBe(12);
    await store.complete(taken);
    await store.renew(taken[0], 200);
    expect(await store.take(kind, 20, 1000, 2000)).toEqual([]);
  });
});
