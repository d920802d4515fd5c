import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useService } from '@test/app';
import { inside, STORY } from '@test/client';
import { runKps } from '@test/kps';

describe('kps accounts and kps drafts', () => {
  const env = { API_KEYS: 'boss:boss-key:admin,ada:ada-key', REVIEW: 'required' };
  const service = useService('memory', env);
  let folder;
  const as =
    (KPS_KEY, group) =>
    (...args) =>
      runKps([group, ...args], { KPS_URL: service.url, KPS_KEY }, folder);
  const [author, editor] = [as('ada-key', 'drafts'), as('boss-key', 'drafts')];
  const json = async (run, ...args) => JSON.parse((await run(...args, '--json')).stdout);

  beforeAll(() => {
    folder = service.store.env.DATA_DIR;
    mkdirSync(folder);
    writeFileSync(join(folder, 'Low_Water.txt'), STORY.text);
    writeFileSync(join(folder, 'longer.txt'), `${STORY.text}\nChapter 3\n\nThen it came back.\n`);
    writeFileSync(join(folder, 'blank.html'), '<html><body></body></html>');
  });

  it('let an account in, and shut it out', async () => {
    const admin = as('boss-key', 'accounts');
    await admin('add', 'Inês Sá', '--role', 'editor');
    expect((await admin('invite', 'Inês Sá')).stdout).toMatch(/^http:\S+#\/invitation\/\S+\n$/);
    const ines = as((await admin('add-key', 'Inês Sá')).stdout.trim(), 'accounts');
    expect(await json(ines, 'me')).toEqual({ account: 'Inês Sá', role: 'editor' });
    const { keys } = await json(ines, 'keys', 'Inês Sá');
    await admin('revoke-key', 'Inês Sá', keys[0].keyId);
    expect(await ines('me')).toMatchObject({ code: 1, stderr: expect.stringContaining('revoked') });
    await admin('update', 'Inês Sá', '--disable');
    expect((await admin('list')).stdout).toMatch(/Inês Sá +editor +disabled/);
  });

  it('take a book through review, and its next version to a set time', async () => {
    const names = ['--genre', 'mystery', '--author', 'Ada'];
    const { draft } = await json(author, 'add', 'Low_Water.txt', ...names);
    const { draftId } = draft;
    expect(draft).toMatchObject({ state: 'READY', title: 'Low Water' });
    await author('publish', draftId);
    expect((await editor('list', '--state', 'in-review')).stdout).toContain(draftId);
    await editor('return', draftId, '--note', 'It needs a subtitle.');
    expect((await author('update', draftId, '--subtitle', 'A tale')).stdout).toContain(
      'It needs a subtitle.',
    );
    await editor('download', draftId);
    expect(inside(readFileSync(join(folder, 'Low Water.epub')))).toContain('A tale');

    expect(await editor('publish', draftId)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--etag'),
    });
    const [, tag] = /ETag: (.+)/.exec((await editor('show', draftId)).stdout);
    const { bookId, status } = await json(editor, 'publish', draftId, '--etag', tag);
    expect(status).toBe('SUCCESSFUL');

    const { stdout } = await author('add', 'longer.txt', '--book-id', bookId, '--genre', 'mystery');
    expect(stdout).toContain('Chapters added: Chapter 3');
    const [, next, etag] = /^(\S+)[^]*ETag: (.+)/.exec(stdout);
    const scheduled = await editor(
      'publish',
      next,
      '--etag',
      etag,
      '--at',
      '2999-01-01T09:00+01:00',
    );
    expect(scheduled.stdout).toMatch(/is SCHEDULED[^]*2999-01-01T08:00:00.000Z/);
  });

  it('fail with the cause of a draft that cannot be converted, which can then be deleted', async () => {
    const { code, stderr } = await author(
      'add',
      'blank.html',
      '--genre',
      'other',
      '--author',
      'Ada',
    );
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^kps: draft\.\S+ could not be converted: .+\n$/),
    ]);
    await author('delete', stderr.split(' ')[1]);
    expect(await json(author, 'list', '--state', 'FAILED')).toEqual({ drafts: [] });
  });
});
