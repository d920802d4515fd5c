import { openTestStorage, storageKinds } from '@test/stores';
import { draftAdapters } from '../adapters/draft-adapters';
import { draftsTable } from '../adapters/dynamodb/dynamo-draft-repository';
import { changed, positionOf } from './draft';

const draft = (day, fields) => ({
  draftId: `draft.${day}`,
  tag: 'first',
  state: 'READY',
  createdAt: `2026-01-0${day}T00:00:00.000Z`,
  bookId: `book.${day}`,
  revision: { changes: { subtitle: null } },
  ...fields,
});

describe.each(storageKinds)('DraftRepository on %s', (kind) => {
  let opened, drafts;
  const commit = (write) => opened.storage.transactions.commit([write]);
  const days = async (...query) =>
    (await drafts.list(...query)).map(({ draftId }) => Number(draftId.slice(6)));

  beforeEach(async () => {
    opened = await openTestStorage(kind, ({ catalogTable }) => [draftsTable(catalogTable)]);
    drafts = opened.storage.adapt(draftAdapters);
  });
  afterEach(() => opened.close());

  it('writes and deletes only over the draft that was read', async () => {
    const first = draft(1, { owner: 'ada' });
    const second = changed(first, new Date(), { state: 'IN_REVIEW' });
    expect(await commit(drafts.stageSave(first, undefined))).toBe(true);
    expect(await commit(drafts.stageSave(first, undefined))).toBe(false);
    expect(await commit(drafts.stageSave(second, first))).toBe(true);
    expect(await commit(drafts.stageSave({ ...second, state: 'SCHEDULED' }, first))).toBe(false);
    expect(await commit(drafts.stageDelete(first))).toBe(false);
    expect(await drafts.find(first.draftId)).toEqual(second);
    expect(await commit(drafts.stageDelete(second))).toBe(true);
    expect(await commit(drafts.stageSave(first, second))).toBe(false);
    expect(await drafts.find(first.draftId)).toBeUndefined();
    expect(await days({}, 10)).toEqual([]);
  });

  it('lists newest first, by owner, book and present state', async () => {
    const all = [
      draft(1, { owner: 'ada' }),
      draft(2, {}),
      draft(3, { owner: 'bo', bookId: 'book.1' }),
      draft(4, { owner: 'ada' }),
    ];
    for (const each of all) await commit(drafts.stageSave(each, undefined));
    await commit(drafts.stageSave(changed(all[0], new Date(), { state: 'IN_REVIEW' }), all[0]));
    expect(await days({}, 3)).toEqual([4, 3, 2]);
    expect(await days({}, 3, positionOf(all[2]))).toEqual([2, 1]);
    expect(await days({ owner: 'ada' }, 9)).toEqual([4, 1]);
    expect(await days({ state: 'READY' }, 9)).toEqual([4, 3, 2]);
    expect(await days({ owner: 'ada', state: 'IN_REVIEW' }, 9)).toEqual([1]);
    expect(await days({ bookId: 'book.1' }, 9)).toEqual([3, 1]);
    expect(await days({ bookId: 'book.1', owner: 'ada' }, 1)).toEqual([1]);
  });
});
