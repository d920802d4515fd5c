import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BlobStore, FileBlobStore, readSettings, Storage } from '@app/platform';
import { PutCommand } from '@aws-sdk/lib-dynamodb';
import { preparedStore, startApp } from '@test/app';
import { STORY, WORDLESS } from '@test/client';
import { runKps } from '@test/kps';
import { damage, filesOf, storedKeys } from '@test/stored-data';
import { sharedStorageKinds } from '@test/stores';
import { backUp } from '../../apps/api/src/backup';
import { clean } from '../../apps/api/src/upkeep/clean';
import { verify } from '../../apps/api/src/upkeep/verify';

const DAY_MS = 24 * 60 * 60 * 1000;

function useStore(kind) {
  const context = {};
  beforeEach(async () => {
    context.store = await preparedStore(kind);
    context.env = context.store.env;
    context.settings = readSettings({ ...context.env, LOG_LEVEL: 'silent' });
    context.api = await startApp(context.env);
  });
  afterEach(async () => {
    jest.restoreAllMocks();
    await context.api.stop();
    context.store.remove();
  });
  return context;
}

describe.each(sharedStorageKinds)('upkeep on %s', (kind) => {
  const context = useStore(kind);

  /** Makes every stored file seem this old to the commands. */
  function age(days) {
    const adapter = Object.getPrototypeOf(context.api.app.get(BlobStore));
    jest.restoreAllMocks();
    const list = adapter.list;
    jest.spyOn(adapter, 'list').mockImplementation(async function* (folder) {
      const writtenAt = new Date(Date.now() - days * DAY_MS);
      for await (const blob of list.call(this, folder)) yield { ...blob, writtenAt };
    });
  }

  it('kps verify names each file that is missing or damaged, of any version or draft', async () => {
    const { api, env, settings } = context;
    const { bookId } = await api.publish({ pages: { dedication: 'For you' } });
    const { epub, pages } = await filesOf(api, bookId);
    await api.publish({ bookId, pages: null });
    const before = await storedKeys(api);
    const { draftId } = (await api.send('POST', '/drafts', STORY)).body;
    await api.get(`/drafts/${draftId}?wait=30`);
    const all = await storedKeys(api);
    expect(await verify(settings)).toEqual({ files: all.length, lost: [] });

    const ofDraft = all.find((key) => !before.includes(key));
    await Promise.all([
      damage(api, epub.key),
      damage(api, ofDraft),
      api.app.get(BlobStore).delete(pages),
    ]);
    const { code, stdout, stderr } = await runKps(['verify'], env);
    expect(stdout.trim().split('\n').sort()).toEqual(
      [
        `damaged: ${epub.key} (${bookId} version 1)`,
        `damaged: ${ofDraft} (${draftId})`,
        `missing: ${pages} (${bookId} version 1)`,
      ].sort(),
    );
    expect([code, stderr]).toEqual([1, `kps: 3 of ${all.length} files are missing or damaged\n`]);
  });

  it('kps clean takes what nothing names, once it is old enough', async () => {
    const { api, env, settings } = context;
    const blobs = api.app.get(BlobStore);
    const run = async (olderThanDays, dryRun = false) =>
      (await clean(settings, { olderThanDays, dryRun })).files.map(({ key }) => key);
    await expect(run(30)).rejects.toThrow('The catalog is empty');

    await api.end(await api.submit(WORDLESS));
    const unnamed = await storedKeys(api);
    const { bookId } = await api.publish();
    await api.get(`/books/${bookId}/cover?size=thumbnail`);
    await api.publish({ bookId });
    await api.remove(bookId);
    await api.end(await api.submit(WORDLESS, { 'idempotency-key': 'kept' }));
    await api.get(`/drafts/${(await api.send('POST', '/drafts', STORY)).body.draftId}?wait=30`);
    await blobs.putNew('of-a-later-release', Buffer.from('kept'));
    const key = await blobs.putNew('epubs', Buffer.from('named by a row that no module declares'));
    await api.app.get(Storage).adapt({
      sqlite: (database) =>
        database.migrate('later', [`CREATE TABLE later AS SELECT '${key}' AS file`]),
      dynamodb: ({ documents }) =>
        documents.send(
          new PutCommand({
            TableName: `${env.STATUS_TABLE}Submissions`,
            Item: { owner: 'later', position: '1', files: [{ key }] },
          }),
        ),
    });
    const all = await storedKeys(api);

    const { code, stdout } = await runKps(['clean', '--older-than', '0'], env);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/always kept\.\nDeleted 0 files/)]);
    age(14);
    expect(await run(30, true)).toEqual([]);
    expect(await run(1, true)).toEqual(kind === 'dynamodb' ? [] : unnamed);
    age(31);
    expect([await run(30, true), await storedKeys(api)]).toEqual([unnamed, all]);
    await run(30);
    expect(await storedKeys(api)).toEqual(all.filter((each) => !unnamed.includes(each)));
  });
});

describe('upkeep of a SQLite store', () => {
  const context = useStore('sqlite');
  const folder = () => join(context.env.DATA_DIR, '../backup');
  const expectNoBackup = () =>
    expect(startApp({ ...context.env, DATA_DIR: folder() })).rejects.toThrow('did not finish');

  it('keeps the files of a request that is still waiting', async () => {
    await context.api.publish();
    await context.api.stop();
    context.api = await startApp({ ...context.env, ROLE: 'api' });
    await context.api.submit();
    expect((await verify(context.settings)).files).toBe((await storedKeys(context.api)).length);
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 40 * DAY_MS);
    expect((await clean(context.settings, { olderThanDays: 30, dryRun: false })).files).toEqual([]);
  });

  it('makes no backup of a store whose files are lost, unless told to', async () => {
    await context.api.publish();
    rmSync(join(context.env.DATA_DIR, 'blobs'), { recursive: true });
    const { code, stdout, stderr } = await runKps(['backup', folder()], context.env);
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('No backup was made: 3 of 3 files'),
    ]);
    expect(stdout).toMatch(/^missing: epubs\//m);
    await expectNoBackup();
    await backUp(context.settings, folder(), { allowLost: true });
    await (await startApp({ ...context.env, DATA_DIR: folder() })).stop();
  });

  it('leaves nothing that starts when a backup fails part-way, and can try again', async () => {
    await context.api.publish();
    jest.spyOn(FileBlobStore.prototype, 'put').mockRejectedValueOnce(new Error('No space left'));
    await expect(backUp(context.settings, folder())).rejects.toThrow('No space left');
    await expectNoBackup();
    expect(await backUp(context.settings, folder())).toEqual({ files: 3, lost: [] });
    expect(readdirSync(folder()).sort()).toEqual(['blobs', 'kps.sqlite']);
  });

  it('does not create the store that it was asked to check', async () => {
    await expect(verify({ ...context.settings, dataDir: folder() })).rejects.toThrow(
      'There is no store',
    );
    expect(existsSync(folder())).toBe(false);
  });
});
