import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { useService } from '@test/app';
import { clientOf, inside, STORY } from '@test/client';
import { runKps } from '@test/kps';
import { switchableProxy } from '@test/switchable-proxy';
import sharp from 'sharp';

describe('kps', () => {
  const service = useService('memory', { API_KEYS: 'press:k' });
  const NAMES = ['--genre', 'mystery', '--author', 'A. Writer'];
  let folder, api;
  const kps = (...args) => runKps(args, { KPS_URL: service.url, KPS_KEY: 'k' }, folder);
  const json = async (...args) => JSON.parse((await kps(...args, '--json')).stdout);
  const read = (name) => readFileSync(join(folder, name));

  beforeAll(() => {
    api = clientOf(service.url, { authorization: 'Bearer k' });
    folder = service.store.env.DATA_DIR;
    mkdirSync(folder);
    const files = {
      'Low_Water.txt': STORY.text,
      'named.md': '---\ntitle: Salt\n---\n\nAdd *salt*.',
      'scan.pdf': '%PDF-1.7\n\0',
      'poems.yaml': 'genre: poetry',
      'typo.yaml': 'titel: Salt',
      'torn.json': '{"title": ',
      'blank.html': '<html><body></body></html>',
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  });

  it('converts with no service, to the same bytes for the same clock', async () => {
    const convert = (output) =>
      runKps(
        ['convert', 'Low_Water.txt', '-o', output, '--language', 'en_GB'],
        { SOURCE_DATE_EPOCH: '1700000000' },
        folder,
      );
    expect((await convert('a.epub')).stdout).toMatch(/2 chapters\n.*"Low Water" stands in/);
    await convert('b.epub');
    expect(read('a.epub').equals(read('b.epub'))).toBe(true);
    expect(inside(read('a.epub'))).toContain('>en-GB<');
  });

  it('takes a folder and a fields file, under the flags, to convert and to publish', async () => {
    mkdirSync(join(folder, 'days'));
    writeFileSync(join(folder, 'days/2.md'), '# Noon\n\nA sign said:\n\n# KEEP OUT\n\nWe went in.');
    writeFileSync(join(folder, 'days/10.md'), '# Dusk\n\nWe came out.');
    const yaml = `title: 1984\nauthor: Overruled\ngenre: horror\nisbn: 0306406152\nseries: Days
seriesNumber: 2.5\ncorrections:\n  - {at: keep out, as: text, occurrence: 1}`;
    writeFileSync(join(folder, 'book.yaml'), yaml);
    const flags = ['--fields', 'book.yaml', '--author', 'A Diarist'];

    const { format, outline } = await json('convert', 'days', '-o', 'days.epub', ...flags);
    const [{ bookId, report }] = (await json('publish', 'days', ...flags)).results;

    expect([format, outline.map(({ title }) => title)]).toEqual(['folder', ['Noon', 'Dusk']]);
    expect(inside(read('days.epub'))).toMatch(/>1984<[^]*A Diarist/);
    expect(report.chapters).toBe(2);
    expect((await json('list', '--series', 'Days')).books).toMatchObject([
      { bookId, title: '1984', author: 'A Diarist', genre: 'HORROR', seriesNumber: 2.5 },
    ]);
  });

  it("brings a file's pictures from its own folder, and from nowhere else", async () => {
    mkdirSync(join(folder, 'story/art'), { recursive: true });
    const picture = sharp({ create: { width: 9, height: 9, channels: 3, background: 'red' } });
    for (const path of ['story/art/map.png', 'secret.png'])
      await picture.clone().toFile(join(folder, path));
    symlinkSync(join(folder, 'secret.png'), join(folder, 'story/link.png'));
    const text = 'See.\n\n![Map](art/map.png)\n\n![Up](../secret.png)\n\n![Link](link.png)';
    writeFileSync(join(folder, 'story/tale.md'), text);

    const { format, warnings } = await json('convert', 'story/tale.md', '-o', 'tale.epub');

    const missing = warnings.filter(({ code }) => code === 'IMAGE_NOT_EMBEDDED');
    expect([format, inside(read('tale.epub')).includes('alt="Map"')]).toEqual(['markdown', true]);
    expect(JSON.stringify(missing)).toMatch(/secret.png.*link.png/);
  });

  it("writes a paperback, its cover and the stores' cover", async () => {
    const outputs = ['-o', 'salt.pdf', '--trim', '5x8', '--cover-out', 'salt.jpg'];
    const { print } = await json('convert', 'named.md', ...outputs);

    expect(print.pages).toBe(24);
    expect(read('salt.pdf').toString('latin1')).toMatch(/^%PDF[^]*MediaBox ?\[0 0 360 576\]/);
    expect(read('salt-cover.pdf').toString('latin1')).toMatch(/^%PDF/);
    expect(await sharp(read('salt.jpg')).metadata()).toMatchObject({
      format: 'jpeg',
      width: 1600,
      height: 2560,
    });
  });

  it.each([
    ['non-fiction', ['Nonfiction']],
    ['other', []],
    ['Sea stories', ['Sea stories']],
  ])('gives a book of the genre %s the subjects %j', async (genre, subjects) => {
    writeFileSync(join(folder, 'genre.yaml'), `genre: ${genre}`);
    await kps('convert', 'named.md', '-o', 'genre.epub', '--fields', 'genre.yaml');

    expect(inside(read('genre.epub')).match(/(?<=<dc:subject>)[^<]+/g) ?? []).toEqual(subjects);
  });

  it.each([[['convert', 'named.md', '-o', 'c.epub', '--fields', 'poems.yaml']], [['list']]])(
    'loads no server code for %j',
    async (args) => {
      const env = { KPS_URL: service.url, KPS_KEY: 'k', NODE_OPTIONS: '--require ./spy.js' };
      writeFileSync(
        join(folder, 'spy.js'),
        "process.on('exit', () => console.error(Object.keys(require.cache).join()))",
      );
      const { code, stderr } = await runKps(args, env, folder);
      expect([
        code,
        /commander/.test(stderr),
        /@nestjs|fastify|@aws-sdk|sqlite3/.test(stderr),
      ]).toEqual([0, true, false]);
    },
  );

  it('publishes many files, goes on past bad ones, and sums up', async () => {
    const files = ['scan.pdf', 'Low_Water.txt', 'missing.txt', 'blank.html', 'named.md'];
    const { code, stdout, stderr } = await kps('publish', ...files, ...NAMES);
    expect([code, stdout.trim().split('\n').at(-1)]).toEqual([1, '2 published, 3 failed']);
    expect(stderr).toMatch(/scan.pdf: .*PDF[^]*missing.txt: .*no such file[^]*blank.html: .*empty/);
    const { books } = await json('list', '--author', 'a writer');
    expect(books.map(({ title }) => title)).toEqual(['Salt', 'Low Water']);
  });

  it('takes a book through its whole life', async () => {
    const title = 'Red \u001b[31m/Tide';
    const [{ bookId, publishingRecordId }] = (
      await json('publish', 'named.md', ...NAMES, '--title', title)
    ).results;
    await kps('publish', 'Low_Water.txt', ...NAMES, '--book-id', bookId, '--title', 'Second');
    expect((await kps('status', publishingRecordId)).stdout).toMatch(
      /^QUEUED.*\nIN_PROGRESS.*\nSUCCESSFUL/,
    );
    expect((await kps('get', bookId, '--text')).stdout).toBe(STORY.text);
    expect((await kps('remove', bookId)).code).toBe(0);
    expect(await json('restore', bookId, '1')).toMatchObject({ status: 'SUCCESSFUL', version: 3 });
    expect((await kps('versions', bookId, '--all', '--limit', '2')).stdout).toMatch(
      /^3 {2}active.*\n2 .*\n1 .*\n$/,
    );
    expect((await kps('list', 'tide')).stdout).not.toContain('\u001b');
    expect(await json('download', bookId, '--version', '2')).toMatchObject({ file: 'Second.epub' });
    expect(inside(read('Second.epub'))).toContain('did not come back');
    expect((await kps('download', bookId, '--version', '2')).stderr).toContain('exists already');
    await kps('download', bookId, '--file', 'manuscript', '-o', 'latest.txt');
    expect(read('latest.txt')).toEqual(read('named.md'));
  });

  it('retries a lost answer without publishing or failing twice', async () => {
    const proxy = await switchableProxy(service.url);
    proxy.loseReplyTo('POST /books');
    const published = await json(
      'publish',
      'named.md',
      '--genre',
      'other',
      '--author',
      'Once',
      '--url',
      proxy.url,
    );
    expect((await api.get('/books?author=Once')).body.books).toHaveLength(1);
    expect(proxy.hasLostReply()).toBe(true);
    proxy.loseReplyTo('DELETE /books');
    expect((await kps('remove', published.results[0].bookId, '--url', proxy.url)).code).toBe(0);
    proxy.set('down');
    expect((await kps('list', '--url', proxy.url)).stderr).toMatch(/^kps: Cannot reach .*\n$/);
    proxy.close();
  });

  it.each([
    [['get', 'book.none'], /No book found/],
    [['list', '--key', 'wrong'], /key is wrong/],
    [['publish', 'named.md'], /--genre/],
    [['publish', 'named.md', '--genre', 'jazz'], /genre must be one of/],
    [['convert', 'scan.pdf', '-o', 'x.epub'], /PDF/],
    [['convert', 'named.md', '-o', 'named.md'], /replace the manuscript/],
    [['convert', 'named.md', '-o', 'x.epub', '--theme', 'gothic'], /theme must be one of/],
    [['convert', 'named.md', '-o', 'x.epub', '--trim', '5x8'], /for a paperback/],
    [['convert', 'named.md', '-o', 'x.epub', '--fields', 'typo.yaml'], /typo.yaml has "titel"/],
    [['convert', 'named.md', '-o', 'x.epub', '--fields', 'torn.json'], /Cannot read torn.json/],
    [['download', 'book.a', '--file', 'cover', '--version', '1'], /leave out --version/],
    [['convert', 'a.epub', '-o', 'x.pdf'], /manuscript/],
    [['erase', 'book.none'], /--yes/],
    [['pubilsh'], /Did you mean publish/],
  ])('fails with one line for %j', async (args, cause) => {
    const { code, stderr } = await kps(...args);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^kps: .*\n$/)]);
    expect(stderr).toMatch(cause);
  });
});
