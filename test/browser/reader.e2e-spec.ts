import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { eventually } from '@test/eventually';
import type { BrowserContextOptions } from 'playwright-core';
import { epub, IDENTIFIER, picture, publish, xhtml } from './support/books';
import { button, expectAccessible, link, PHONE, untilFocused, useSite } from './support/browser';
import {
  inBook,
  isOnScreen,
  openChapter,
  pages,
  untilInChapter,
  untilOnScreen,
} from './support/reading';

const site = useSite();
const FONT = '@fontsource-variable/eb-garamond/files/eb-garamond-latin-wght-normal.woff2';

const filler = (sentence: string) => `<p>${sentence.repeat(12)}</p>`.repeat(25);
const longChapter = (sentence: string) =>
  `<p><span id="first">1</span></p>${filler(sentence)}<p><span id="last">2</span></p>`;

async function read(manuscript: Buffer, options?: BrowserContextOptions) {
  return site.open(`#/books/${await publish(site.url, { manuscript })}/read`, options);
}

describe('the reader', () => {
  it('turns pages, follows links and notes, and remembers the place', async () => {
    const page = await read(
      epub({
        'text/one.xhtml': xhtml(`<p>See <a href="two%20b.xhtml#last">the end</a>
          <a epub:type="noteref" href="#n">1</a></p><aside epub:type="footnote" id="n"><p>A gloss.</p></aside>`),
        'text/two b.xhtml': xhtml(longChapter('The road went on. ')),
      }),
    );
    await openChapter(page, 'text/one.xhtml');

    await pages(page).getByRole('link', { name: '1' }).click();
    await page.getByRole('complementary', { name: 'Note' }).getByText('A gloss.').waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');

    await pages(page).getByText('the end').click();
    await untilOnScreen(page, '#last');
    await button(page, 'Back to where you were').click();
    await untilInChapter(page, 'text/one.xhtml');

    await button(page, 'Next page').click();
    await untilOnScreen(page, '#first');
    await page.getByRole('slider').fill('100');
    await untilOnScreen(page, '#last');
    await page.reload();
    await untilOnScreen(page, '#last');

    await button(page, 'Contents').click();
    await untilFocused(button(page, 'text/two b.xhtml'));
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await button(page, 'Larger text').click();
    await eventually(async () =>
      expect(await inBook(page, 'getComputedStyle(book.body).fontSize')).toBe('20.7px'),
    );
    await page.keyboard.press('Escape');
    await link(page, 'Read').click();
    await untilInChapter(page, 'text/two b.xhtml');
  });

  it('turns at a tap on the edge, and finds its place again in a new version', async () => {
    const days = (count: number) =>
      Array.from({ length: count }, (_, day) => `On day ${day} ${'the road went on. '.repeat(20)}`);
    const journey = `# The Road\n\n${days(30).join('\n\n')}`;
    const text = (content: string) => ({ manuscript: Buffer.from(content), format: 'markdown' });
    const bookId = await publish(site.url, text(`${journey}\n\n# Home\n\nAt last.`));
    const page = await site.open(`#/books/${bookId}/read`, PHONE);
    const firstDayShown = () =>
      inBook<number>(
        page,
        `Number([...book.querySelectorAll('p')].find((p) => p.getClientRects()[0].left >= 0)
          ?.textContent.match(/On day (\\d+)/i)?.[1])`,
      );
    const tapAt = async (x: number) => {
      const before = await firstDayShown();
      await page.touchscreen.tap(x, 300);
      await eventually(async () => expect(await firstDayShown()).not.toBe(before));
      return firstDayShown();
    };
    await openChapter(page, 'The Road');

    await tapAt(330);
    const day = await tapAt(330);
    await tapAt(330);
    expect(await tapAt(30)).toBe(day);

    const preface = `# Setting Out\n\n${'We packed for a week. '.repeat(900)}`;
    await publish(site.url, { ...text(`${preface}\n\n${journey}`), bookId });
    await page.reload();
    await untilInChapter(page, 'The Road');
    expect(await firstDayShown()).toBe(day);
  });

  it('has note marks that a finger can hit', async () => {
    const manuscript = Buffer.from('# One\n\nA claim[^1] was made.\n\n[^1]: A gloss.');
    const bookId = await publish(site.url, { manuscript, format: 'markdown' });
    const page = await site.open(`#/books/${bookId}/read`, PHONE);
    await openChapter(page, 'One');
    const mark = (await pages(page).getByText('1', { exact: true }).first().boundingBox())!;

    await page.mouse.click(mark.x + mark.width / 2 + 11, mark.y + mark.height / 2 + 11);

    await page.getByRole('complementary', { name: 'Note' }).getByText('A gloss.').waitFor();
  });

  it.each([
    ['right-to-left', 'direction: rtl', 'הדרך נמשכה הלאה. '],
    ['vertical', '-epub-writing-mode: vertical-rl', '道はどこまでも続いた。'],
  ])('pages leftwards through a %s book', async (_kind, rule, sentence) => {
    const chapter = xhtml(longChapter(sentence), `<style>body { ${rule} }</style>`);
    const page = await read(epub({ 'one.xhtml': chapter }, { direction: 'rtl' }), PHONE);
    await openChapter(page, 'one.xhtml');
    await untilOnScreen(page, '#first');
    expect(await isOnScreen(page, '#last')).toBe(false);

    for (let turns = 0; turns < 40; turns++) await page.keyboard.press('ArrowLeft');

    await untilOnScreen(page, '#last');
    expect(await isOnScreen(page, '#first')).toBe(false);
  });

  it('fits a fixed-layout page to the screen', async () => {
    const corner = '<p id="corner" style="position: absolute; left: 1500px; top: 1100px">End</p>';
    const viewport = '<meta name="viewport" content="width=1600, height=1200"/>';
    const metadata = '<meta property="rendition:layout">pre-paginated</meta>';
    const page = await read(epub({ 'one.xhtml': xhtml(corner, viewport) }, { metadata }), PHONE);
    await openChapter(page, 'one.xhtml');

    await untilOnScreen(page, '#corner');
    const { width, height } = (await page.locator('iframe').boundingBox())!;
    expect([width, height].map(Math.round)).toEqual([360, 270]);
  });

  it("shows a book's styles, pictures and obfuscated fonts", async () => {
    const key = createHash('sha1').update(IDENTIFIER).digest();
    const font = await readFile(require.resolve(FONT));
    const files = {
      'one.xhtml': xhtml(
        '<p style="text-indent: 7px">Text</p><img src="a.png" alt=""/><img src="b.svg" alt=""/>',
        '<link rel="stylesheet" href="css/main.css"/>',
      ),
      'css/main.css': '@import "fonts.css"; p { color: rgb(1, 2, 3); font-family: Own }',
      'css/fonts.css': '@font-face { font-family: Own; src: url(../own.woff2) }',
      'own.woff2': Buffer.from(font.map((byte, at) => (at < 1040 ? byte ^ key[at % 20] : byte))),
      'a.png': await picture(30, 30),
      'b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>',
    };
    const encryption = `<encryption xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
      <EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#">
        <EncryptionMethod Algorithm="http://www.idpf.org/2008/embedding"/>
        <CipherData><CipherReference URI="own.woff2"/></CipherData></EncryptedData></encryption>`;
    const page = await read(epub(files, { encryption }));
    await openChapter(page, 'one.xhtml');

    const style = `getComputedStyle(book.querySelector('p'))`;
    expect(await inBook(page, `[${style}.color, ${style}.textIndent]`)).toEqual([
      'rgb(1, 2, 3)',
      '7px',
    ]);
    expect(await inBook(page, '[...book.images].map((image) => image.naturalWidth)')).toEqual([
      30, 40,
    ]);
    expect(await inBook(page, '[...book.fonts].map((font) => font.status)')).toEqual(['loaded']);
  });

  it.each([
    ['allow-same-origin', 'undefined'],
    // The reader's trial event then seems to go unheard, as it does in WebKit.
    [
      'allow-same-origin allow-scripts',
      'void (Event = class extends Event { preventDefault() {} })',
    ],
  ])("keeps a book from script and network in a frame with '%s'", async (sandbox, setUp) => {
    let connections = 0;
    const other = createServer((socket) => {
      connections++;
      socket.destroy();
    }).unref();
    await once(other.listen(0, '127.0.0.1'), 'listening');
    const elsewhere = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
    const run = 'top.ran = true';
    const files = {
      'one.xhtml': xhtml(
        `<p onclick="${run}"><a href="javascript:${run}">A link</a></p>
        <script>${run}</script><script src="run.js"></script>
        <img src="${elsewhere}" srcset="${elsewhere} 2x" onerror="${run}" alt=""/><img src="run.svg" alt=""/>
        <svg xmlns="http://www.w3.org/2000/svg" onload="${run}"><script>${run}</script></svg>
        <iframe src="${elsewhere}"></iframe><object data="run.svg" type="image/svg+xml"></object>`,
        `<meta http-equiv="refresh" content="0; url=${elsewhere}"/><link rel="preconnect" href="${elsewhere}"/>
        <style>@import "${elsewhere}"; p { background: image-set("${elsewhere}" 1x) }</style>`,
      ),
      'run.js': run,
      'run.svg': `<svg xmlns="http://www.w3.org/2000/svg"><script>${run}</script></svg>`,
    };
    const bookId = await publish(site.url, {
      manuscript: epub({ 'one.xhtml': xhtml('<p>Plain</p>') }),
    });
    const page = await site.open(`#/books/${bookId}`);
    // Handed straight to the page, so that the test rests on nothing that the converter removes.
    await page.route('**/epub', (route) => route.fulfill({ body: epub(files) }));
    await page.evaluate(setUp);

    await link(page, 'Read').click();
    await pages(page).getByText('A link').click();

    expect(
      await inBook(
        page,
        `book.querySelectorAll('script, iframe, meta, [onerror], [onload]').length`,
      ),
    ).toBe(0);
    // Even what got past that cleaning would be stopped by the frame.
    await inBook(
      page,
      `new Promise((resolve) => {
        book.body.appendChild(book.createElement('script')).text = '${run}';
        Object.assign(book.body.appendChild(book.createElement('img')), { onerror: resolve, src: '${elsewhere}' });
      }).then(() => null)`,
    );
    expect(await page.locator('iframe').getAttribute('sandbox')).toBe(sandbox);
    expect(await page.evaluate('window.ran')).toBeUndefined();
    expect(connections).toBe(0);
    other.close();
  });
});
