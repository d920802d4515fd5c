import { openTestStorage, storageKinds } from '@test/stores';
import { publishingTables } from '../adapters/dynamodb/publishing-tables';
import { statusAdapters } from '../adapters/publishing-adapters';
import { newRequest } from '../testing/requests';
import { failureRecord, statusRecord, successRecord } from './publishing-status';

const at = new Date('2020-02-25T15:17:08.929Z');
const report = { format: 'text', words: 2, chapters: 1, warnings: [] };
const book = { bookId: 'book.1', version: 1 };

describe.each(storageKinds)('PublishingStatusRepository on %s', (kind) => {
  let store, statuses, request;
  const end = (record) => store.storage.transactions.commit([statuses.stageEnd(record)]);
  const history = () => statuses.history(request.publishingRecordId);

  beforeAll(async () => {
    store = await openTestStorage(kind, ({ statusTable }) => publishingTables(statusTable));
    statuses = store.storage.adapt(statusAdapters);
  });
  beforeEach(async () => {
    request = newRequest();
    for (const status of ['QUEUED', 'IN_PROGRESS'])
      await statuses.advance(statusRecord(request, status, at));
  });
  afterAll(() => store.close());

  it('gives the history in life-cycle order, and none for an unknown id', async () => {
    await end(failureRecord(request, at, { code: 'EMPTY', message: 'It is empty.' }));
    expect((await history()).map(({ statusMessage }) => statusMessage)).toEqual([
      'Queued for publishing at 2020-02-25 15:17:08.929',
      'Processing started at 2020-02-25 15:17:08.929',
      'Book publish failed at 2020-02-25 15:17:08.929 Additional Notes: It is empty.',
    ]);
    expect(await statuses.history('unknown')).toEqual([]);
  });

  it('ignores a late IN_PROGRESS', async () => {
    await end(successRecord(request, at, book, report));
    const before = await history();
    expect(await statuses.advance(statusRecord(request, 'IN_PROGRESS', new Date()))).toBe(false);
    expect(await history()).toEqual(before);
  });

  it('takes one end of many that race', async () => {
    const ends = [1, 2].flatMap((version) => [
      failureRecord(request, at, { code: 'EMPTY', message: `cause ${version}` }),
      successRecord(request, at, { ...book, version }, report),
    ]);
    const won = await Promise.all(ends.map(end));
    expect(won.filter(Boolean)).toHaveLength(1);
    expect((await history()).slice(2)).toEqual([ends[won.indexOf(true)]]);
  });

  it('shortens a cause larger than an item, and still ends', async () => {
    expect(
      await end(failureRecord(request, at, { code: 'EMPTY', message: `x${'𝔘'.repeat(500_000)}` })),
    ).toBe(true);
    expect((await history())[2].statusMessage).toMatch(/Additional Notes: x𝔘{999}.…$/u);
  });

  it('shortens a report larger than an item, and says so', async () => {
    const warnings = Array(900).fill({ code: 'LONG', message: '字'.repeat(5000) });
    expect(await end(successRecord(request, at, book, { ...report, warnings }))).toBe(true);
    expect((await history())[2].report.warnings.at(-1).message).toContain('800 more');
  });
});
