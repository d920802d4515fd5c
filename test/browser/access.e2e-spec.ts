import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { file, json, publish } from './support/books';
import {
  button,
  errorBeside,
  expectAccessible,
  field,
  heading,
  link,
  useSite,
} from './support/browser';
import { untilOnScreen } from './support/reading';

const OWNER = 'the-owners-key-0123456789';
const OTHER = 'another-key-0123456789ab';
const API_KEYS = `owner:${OWNER},other:${OTHER}`;

async function enterKey(page: Page, key: string): Promise<void> {
  await field(page, 'Access key').fill(key);
  await page.keyboard.press('Enter');
}

describe('a catalog that needs a key', () => {
  const site = useSite({ API_KEYS });
  let bookId: string;
  beforeAll(async () => {
    bookId = await publish(site.url, { title: 'Private Papers' }, OWNER);
  });

  it('asks for it, sends it for covers and books too, and forgets it', async () => {
    const page = await site.open();
    await button(page, 'Cancel').click();
    await button(page, 'Enter a key').click();
    await enterKey(page, 'wrong');
    expect(await errorBeside(page, 'Access key')).toBe('That key was not accepted.');
    await expectAccessible(page);

    await enterKey(page, OWNER);
    await page.locator('.book-grid img').click();
    await link(page, 'Read').click();
    await untilOnScreen(page, 'img, image');
    await page.reload();
    await button(page, 'Close the book').click();
    await link(page, 'Update').waitFor();
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain(OWNER);

    await button(page, 'Forget my key').click();
    await field(page, 'Access key').waitFor();
  });

  it('lets another account read, and offers it nothing more', async () => {
    const page = await site.open(`#/books/${bookId}`);
    const refusal = page.waitForResponse((answer) => answer.status() === 403);
    await enterKey(page, OTHER);
    await refusal;

    await link(page, 'Read').waitFor();
    expect(await page.getByText(/^(Update|Remove|Versions)$/).count()).toBe(0);
  });

  it("serves the page's own files to anyone, under a strict policy", async () => {
    const index = await fetch(site.url);
    const script = /assets\/main-\w+\.js/.exec(await index.text())![0];
    const policyOf = (answer: Response) => answer.headers.get('content-security-policy');
    const unchanged = { headers: { 'if-none-match': index.headers.get('etag')! } };

    expect(policyOf(index)).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(policyOf(index)).not.toMatch(/unsafe|http|\*/);
    expect(policyOf(await fetch(`${site.url}/book-frame`))).not.toMatch(
      /script|connect|-src 'self'/,
    );
    expect((await fetch(site.url, unchanged)).status).toBe(304);
    expect((await fetch(`${site.url}/${script}`)).headers.get('cache-control')).toContain(
      'immutable',
    );
    for (const path of ['nowhere', 'assets/none.js', 'assets/..%2Findex.html']) {
      const headers = { authorization: `Bearer ${OWNER}` };
      expect(await json(`${site.url}/${path}`, { headers })).toMatchObject({ status: 404 });
    }
  });
});

describe('a public catalog', () => {
  const site = useSite({ API_KEYS, READ_ACCESS: 'public' });

  it('asks for a key only to publish, and then goes on with what was typed', async () => {
    const bookId = await publish(site.url, { title: 'Open Letters' }, OWNER);
    const page = await site.open(`#/books/${bookId}`);
    await button(page, 'Enter your key to manage it').waitFor();
    expect(await page.getByRole('dialog').count()).toBe(0);

    await link(page, 'Publish a book').click();
    await field(page, 'Manuscript').setInputFiles(file('a.txt', 'Some words.'));
    await field(page, 'Title').fill('A Reply');
    await field(page, 'Author').fill('Anonymous');
    await field(page, 'Genre').selectOption('OTHER');
    await button(page, 'Publish').click();
    await enterKey(page, OTHER);

    await heading(page, 'A Reply').waitFor();
  });

  it("works under a proxy's path prefix", async () => {
    await publish(site.url, { title: 'Far Away' }, OWNER);
    const strays: string[] = [];
    const proxy = createServer((incoming, answer) => {
      const { url = '', method, headers } = incoming;
      if (!url.startsWith('/press/')) strays.push(url);
      const onward = request(site.url + url.replace(/^\/press/, ''), { method, headers }, (reply) =>
        reply.pipe(answer.writeHead(reply.statusCode!, reply.headers)),
      );
      incoming.pipe(onward.on('error', () => answer.destroy()));
    }).unref();
    await once(proxy.listen(0, '127.0.0.1'), 'listening');

    const page = await site.open(
      `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/press/`,
    );
    await page.getByText('Far Away').click();
    await link(page, 'Read').click();
    await untilOnScreen(page, 'img, image');

    expect(strays).toEqual([]);
    proxy.close();
  });
});
