import type { Browser, Page } from 'playwright-core';
import { type ThemeName, THEMES } from '@app/ebook';
import { launchChromium, showFile } from '../../tools/themes/book-viewer';
import { fileHolding, type Sample, sampleBook } from '../../tools/themes/sample-books';
import { themeNamed } from '../../libs/ebook/src/themes/themes';

const WIDTH = 360;
/** A browser's default, which a theme must leave to the body. */
const EM = 16;

let browser: Browser;
let page: Page;
const books = new Map<string, Uint8Array>();

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage({ viewport: { width: WIDTH, height: 640 } });
}, 180_000);
afterAll(() => browser?.close());

/** Shows the file that has this name, or else the one that holds these words. */
async function show(theme: ThemeName, sample: Sample, wanted: string): Promise<void> {
  const key = `${theme} ${sample}`;
  const book = books.get(key) ?? (await sampleBook(sample, theme));
  books.set(key, book);
  await showFile(
    page,
    book,
    wanted.endsWith('.xhtml') ? `EPUB/${wanted}` : fileHolding(book, wanted),
  );
}

const first = (selector: string) => `document.querySelector(${JSON.stringify(selector)})`;
const style = (selector: string, property: string, pseudo = '') =>
  page.evaluate<string>(
    `getComputedStyle(${first(selector)}, '${pseudo}').getPropertyValue('${property}')`,
  );
const pixels = async (selector: string, property: string) =>
  parseFloat(await style(selector, property));

/** Where the lines of an element's first words are drawn. */
const lines = (selector: string) =>
  page.evaluate<Record<'left' | 'right' | 'top' | 'bottom', number>[]>(`{
    const range = document.createRange();
    range.selectNodeContents(document.createTreeWalker(${first(selector)}, NodeFilter.SHOW_TEXT).nextNode());
    [...range.getClientRects()].map((box) => box.toJSON());
  }`);

describe.each(THEMES)('the $name theme on a phone', ({ name }) => {
  const theme = themeNamed(name);

  async function expectAligned(selector: string): Promise<void> {
    const [{ left, right }] = await lines(selector);
    const off = theme.alignment === 'center' ? Math.abs((left + right - WIDTH) / 2) : left - EM / 2;
    expect(off).toBeLessThan(theme.alignment === 'center' ? 3 : 1.5 * EM);
  }

  it('has a title page with a large title, well above its author', async () => {
    await show(name, 'fiction', 'titlepage.xhtml');
    await expectAligned('h1');
    await expectAligned('.author');
    expect(await pixels('h1', 'font-size')).toBeGreaterThan(
      1.4 * (await pixels('.author', 'font-size')),
    );
    expect((await lines('.series'))[0].top).toBeGreaterThan(3 * EM);
    expect((await lines('.author'))[0].top - (await lines('.subtitle'))[0].bottom).toBeGreaterThan(
      2 * EM,
    );
  });

  it('opens a chapter low on the page, and a part lower, with the label above the title', async () => {
    await show(name, 'fiction', 'Low Water');
    const [part] = await lines('.label');
    await show(name, 'fiction', 'The ferry came');
    const [[label], [title]] = [await lines('.label'), await lines('.title')];
    expect(label.top).toBeGreaterThan(2.5 * EM);
    expect(part.top).toBeGreaterThan(label.top + 2 * EM);
    expect(title.top).toBeGreaterThanOrEqual(label.bottom);
    expect(await page.locator('.label').textContent()).toBe('Chapter One');
    expect(await pixels('.title', 'font-size')).toBeCloseTo(theme.title.size * EM);
    await expectAligned('.title');
  });

  it("sets prose in the reader's own type, with a lead-in, paragraphs and an ornament", async () => {
    await show(name, 'fiction', 'The ferry came');
    await page.addStyleTag({ content: 'html { color: rgb(1, 2, 3); font: 20px/30px monospace }' });
    const body = ['color', 'font-size', 'line-height', 'font-family'].map((each) =>
      style('p + p', each),
    );
    expect(await Promise.all(body)).toEqual(['rgb(1, 2, 3)', '20px', '30px', 'monospace']);
    const parted = [await pixels('p + p', 'text-indent'), await pixels('p + p', 'margin-top')];
    expect(parted.map((length) => length > 0)).toEqual(
      theme.paragraphs === 'spaced' ? [false, true] : [true, false],
    );
    expect(await pixels('p.first', 'text-indent')).toBe(0);
    const leadIn = await style('p.first', 'font-variant-caps', '::first-line');
    expect(leadIn.includes('small-caps')).toBe(Boolean(theme.opening.leadIn));
    expect(await style('p.first', 'initial-letter', '::first-letter')).toBe(
      String(theme.opening.dropCapLines ?? 'normal'),
    );
    expect((await style('hr', 'content', '::after')) !== 'none').toBe(Boolean(theme.ornament));
    expect(await pixels('hr', 'border-top-width')).toBe(theme.ornament ? 0 : 4);
    expect(await style('hr', 'color')).toBe('rgb(1, 2, 3)');
  });

  it('has small notes below a rule, and marks that a finger can hit', async () => {
    await show(name, 'fiction', 'The ferry came');
    const mark = await page.locator('.noteref').boundingBox();
    expect(Math.min(mark!.width, mark!.height)).toBeGreaterThanOrEqual(24);
    expect(await pixels('.note', 'font-size')).toBeLessThan(EM);
    expect(await pixels('.notes', 'border-top-width')).toBeGreaterThan(0);
  });

  it('sets an epigraph smaller than the text, and its source smaller still', async () => {
    await show(name, 'fiction', 'Every harbour');
    const size = await pixels('blockquote p', 'font-size');
    expect(size).toBeLessThan(EM);
    expect(await pixels('.attribution', 'font-size')).toBeLessThan(size);
    expect((await lines('blockquote p'))[0].top).toBeGreaterThan(5 * EM);
  });

  it("keeps a poem's indents, and hangs a line that is too long", async () => {
    await show(name, 'verse', 'Between the going');
    const [[plain], [indented]] = [await lines('.verse p'), await lines('.verse p + p')];
    const long = await lines('.verse + .verse p + p');
    expect(indented.left).toBeGreaterThan(plain.left + EM / 2);
    expect(indented.top - plain.bottom).toBeLessThan(EM / 4);
    expect(long[1].left).toBeGreaterThan(long[0].left + EM);
  });

  it('rules a table, and keeps a technical page within the screen', async () => {
    await show(name, 'technical', 'tide gauge');
    expect(await pixels('thead th', 'border-bottom-width')).toBeGreaterThan(0);
    expect(await pixels('td', 'padding-right')).toBeGreaterThan(EM / 4);
    expect(await style('td.right, td .right', 'text-align')).toBe('right');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(WIDTH);
  });

  it('indents a right-to-left list from the right', async () => {
    await show(name, 'right-to-left', 'وصلت');
    expect([await pixels('ul', 'padding-left'), await pixels('ul', 'padding-right')]).toEqual([
      0,
      2 * EM,
    ]);
  });
});
