import { randomBytes } from 'node:crypto';
import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BlobStore, Log } from '@app/platform';
import { useService } from '@test/app';
import { form, STORY } from '@test/client';
import { DAMAGE, damage, filesOf, storedKeys } from '@test/stored-data';
import { storageKinds } from '@test/stores';

const text = STORY.text.repeat(300);

describe.each(storageKinds)('a stored file on %s', (kind) => {
  const api = useService(kind);

  it.each(Object.keys(DAMAGE))(
    'that is %s is a logged 500 or a FAILED, never a book',
    async (how) => {
      const { bookId } = await api.publish({ text });
      const { manuscript, epub, cover } = await filesOf(api, bookId);
      const logged = jest.spyOn(api.app.get(Log), 'error');
      for (const [{ key }, path, headers] of [
        [manuscript, ''],
        [epub, '/epub'],
        [cover, '/cover'],
      ].concat([[epub, '/epub', { range: 'bytes=0-9' }]])) {
        const repair = await damage(api, key, DAMAGE[how]);
        const { status, body } = await api.get(`/books/${bookId}${path}`, headers);
        expect([status, body.message]).toEqual([500, expect.stringContaining('damaged')]);
        expect(logged.mock.lastCall[0].err.key).toBe(key);
        await repair();
      }
      await damage(api, manuscript.key, DAMAGE[how]);
      const end = await api.end(await api.send('PATCH', `/books/${bookId}`, { title: 'Half' }));
      expect(end).toMatchObject({ status: 'FAILED', code: 'STORED_FILE_LOST' });
      expect(await api.publish({ bookId, text })).toMatchObject({ version: 2 });
    },
  );

  it('that is too large to hold in memory is checked before its first byte is sent', async () => {
    const padding = `<!-- ${randomBytes(1_200_000).toString('hex')} -->`;
    const html = `<p>The sea went out at six.</p>${padding}`;
    const { bookId } = await api.publish(
      form({ ...STORY, text: '', manuscript: [html, 'a.html'] }),
    );
    const path = `/books/${bookId}/versions/1/manuscript`;
    expect(String((await api.get(path)).bytes)).toBe(html);
    await damage(api, (await filesOf(api, bookId)).manuscript.key, DAMAGE['changed in one bit']);
    expect((await api.get(path)).status).toBe(500);
    const end = await api.end(await api.send('PATCH', `/books/${bookId}`, { title: 'Changed' }));
    expect(end).toMatchObject({ code: 'STORED_FILE_LOST' });
  });

  it('that can be made again is made again', async () => {
    const { bookId } = await api.publish();
    const thumbnail = async () => (await api.get(`/books/${bookId}/cover?size=thumbnail`)).bytes;
    const whole = await thumbnail();
    const key = (await storedKeys(api)).find((each) => each.startsWith('thumbnails/'));
    await api.app.get(BlobStore).put(key, whole.subarray(0, 500));
    expect(await thumbnail()).toEqual(whole);
  });
});

describe('a disk that takes no writes', () => {
  const api = useService('sqlite');

  it('gives 503 with no path, and shows in /ready and /metrics', async () => {
    const { bookId } = await api.publish();
    // Permissions do not stop root, so a file stands where each folder should be.
    const folders = ['blobs/incoming', 'scratch'].map((name) => join(api.store.env.DATA_DIR, name));
    renameSync(folders[0], `${folders[0]}-aside`);
    for (const folder of folders) writeFileSync(folder, '');

    const upload = (size) =>
      api.submit(form({ ...STORY, text: '', manuscript: ['word '.repeat(size), 'a.txt'] }));
    for (const { status, body } of [
      await api.submit(),
      await upload(10),
      await upload(500_000),
      await api.get('/ready'),
    ]) {
      expect([status, body.message]).toEqual([503, expect.stringMatching(/^[^/]*read-only[^/]*$/)]);
    }
    expect(String((await api.get('/metrics')).bytes)).toContain('kps_disk_writable 0');
    expect((await api.get(`/books/${bookId}/epub`)).status).toBe(200);

    for (const folder of folders) rmSync(folder);
    expect((await api.get('/ready')).status).toBe(200);
    await api.publish();
  });
});
