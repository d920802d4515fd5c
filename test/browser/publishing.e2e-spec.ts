import { mkdtemp, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GENRES } from '@app/catalog';
import { eventually } from '@test/eventually';
import type { Page, Route } from 'playwright-core';
import { p, style, styled, wordFile } from '../../libs/ebook/src/read/docx/testing/word-file';
import { file, json, picture } from './support/books';
import {
  button,
  errorBeside,
  expectAccessible,
  field,
  heading,
  link,
  PHONE,
  untilFocused,
  useSite,
} from './support/browser';
import { openChapter, pages } from './support/reading';

const site = useSite({ MAX_UPLOAD_MB: '1' });
const titled = async (title: string) =>
  (await json(`${site.url}/books?limit=100`)).books.filter(
    (book: { title: string }) => book.title === title,
  );

async function describeBook(
  page: Page,
  title: string,
  manuscript: Parameters<Page['setInputFiles']>[1] = file('a.txt', 'Some words.'),
) {
  await field(page, 'Manuscript').setInputFiles(manuscript);
  await field(page, 'Title').fill(title);
  await field(page, 'Author').fill('Anonymous');
  await field(page, 'Genre').selectOption('MYSTERY');
}

describe('publishing from the page', () => {
  // First, while the catalog is empty.
  it('explains an empty catalog, and publishes the sample', async () => {
    const page = await site.open();
    await page.getByText('The catalog is empty').waitFor();
    await expectAccessible(page);

    await button(page, 'Try it with a sample').click();

    await heading(page, 'The Thirteenth Hour').waitFor();
    expect(await page.locator('.report').innerText()).toMatch(
      /in 3 chapters.*Nothing was left out/,
    );
  });

  it('takes a Word file and a cover through preview, publishing and download', async () => {
    const chapters =
      styled('H', 'Arrival') +
      p('The ferry was late.') +
      styled('H', 'Departure') +
      p('It left on time.');
    const manuscript = wordFile(chapters, { xml: { styles: style('H', 'heading 1') } });
    const page = await site.open('#/publish');
    await describeBook(page, 'Паром', file('ferry.docx', manuscript));
    await field(page, 'Cover').setInputFiles(file('cover.png', await picture(1000, 1000)));

    await button(page, 'Preview').click();
    await untilFocused(heading(page, 'Your preview is ready'));
    expect(await page.locator('.report').innerText()).toContain('2 chapters, from a Word file');
    await expectAccessible(page);
    await link(page, 'Read the preview').click();
    await openChapter(page, 'Departure');
    await pages(page).getByText('It left on time.').waitFor();
    await button(page, 'Close the book').click();
    expect(await titled('Паром')).toEqual([]);

    await button(page, 'Publish').click();
    await heading(page, 'Your book is published').waitFor();
    const cover = page.locator('.book .cover img');
    await eventually(async () =>
      expect(await cover.evaluate((image) => image.naturalHeight)).toBe(1000),
    );
    await expectAccessible(page);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download EPUB').click(),
    ]);
    const [{ bookId }] = await titled('Паром');
    const served = await (await fetch(`${site.url}/books/${bookId}/epub`)).arrayBuffer();
    expect(download.suggestedFilename()).toMatch(/\.epub$/);
    expect((await readFile(await download.path())).equals(Buffer.from(served))).toBe(true);
  });

  it('takes a dropped file and the keyboard, and reports what was left out', async () => {
    const page = await site.open('#/publish');
    const text = '---\ntitle: Dropped\nauthor: Anonymous\n---\n\nA map: ![the bay](bay.png)';
    const dataTransfer = await page.evaluateHandle(`(() => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([${JSON.stringify(text)}], 'dropped.md'));
      return dropped;
    })()`);
    await field(page, 'Manuscript').dispatchEvent('drop', { dataTransfer });
    await field(page, 'Author').focus();
    for (const key of ['Tab', 'T', 'r']) await page.keyboard.press(key);
    await button(page, 'Preview').focus();
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);

    await heading(page, 'Dropped').waitFor();
    expect(await page.locator('.report li').innerText()).toContain('bay.png');
    expect(await titled('Dropped')).toMatchObject([{ genre: 'TRAVEL' }]);
  });

  it('puts errors beside their fields, and keeps what was typed', async () => {
    const page = await site.open('#/publish', PHONE);
    await button(page, 'Publish').click();
    expect(await errorBeside(page, 'Manuscript')).toBe('Choose a manuscript.');
    expect(await errorBeside(page, 'Genre')).toBe('Choose a genre.');

    await describeBook(page, 'Second Thoughts');
    await page.getByText('ISBN and more').click();
    await field(page, 'ISBN').fill('9780000000001');
    await page.getByText('ISBN and more').click();
    await button(page, 'Publish').click();

    await untilFocused(field(page, 'ISBN'));
    expect(await errorBeside(page, 'ISBN')).toMatch(/^ISBN must .* check digit\.$/);
    await expectAccessible(page);
    await link(page, 'Kindle Publishing Service').click();
    await heading(page, 'The catalog').waitFor();
    await page.goBack();
    expect(await field(page, 'Title').inputValue()).toBe('Second Thoughts');
    await button(page, 'Publish').click();
    await untilFocused(field(page, 'ISBN'));
    await field(page, 'ISBN').fill('9780000000002');
    await button(page, 'Publish').click();
    await page.getByRole('definition').getByText('9780000000002').waitFor();
  });

  it('says why a file failed or was refused, beside that file', async () => {
    const page = await site.open('#/publish');
    const refusalOf = async (label: string, chosen: ReturnType<typeof file>) => {
      await field(page, label).setInputFiles(chosen);
      await button(page, 'Publish').click();
      return errorBeside(page, label);
    };
    await describeBook(page, 'Blank Pages');

    expect(await refusalOf('Manuscript', file('empty.docx', wordFile('')))).toMatch(
      /^The book was not published\. .*text/,
    );
    expect(await refusalOf('Manuscript', file('a.pdf', '%PDF-1.7\n'))).toContain('PDF');
    expect(await refusalOf('Manuscript', file('a.txt', 'word '.repeat(4e5)))).toContain('1 MB');
    await field(page, 'Manuscript').setInputFiles(file('a.txt', 'Some words.'));
    expect(await refusalOf('Cover', file('cover.png', 'no picture'))).toMatch(/cover/i);
    expect(await field(page, 'Title').inputValue()).toBe('Blank Pages');
    expect(await titled('Blank Pages')).toEqual([]);
  });

  it('asks again for a file that was saved after it was chosen', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'kps-draft-'));
    try {
      const path = join(folder, 'draft.txt');
      await writeFile(path, 'A first draft.');
      await utimes(path, 1e9, 1e9);
      const page = await site.open('#/publish');
      await describeBook(page, 'Redrafted', path);
      await button(page, 'Preview').click();
      await heading(page, 'Your preview is ready').waitFor();
      await writeFile(path, 'A second and better draft.');

      await button(page, 'Publish').click();

      expect(await errorBeside(page, 'Manuscript')).toContain('Choose it again');
    } finally {
      await rm(folder, { recursive: true });
    }
  });

  it('shows progress, repeats a lost request under the same key, and waits out an outage', async () => {
    const page = await site.open('#/publish');
    await describeBook(page, 'Only Once');
    const keys: string[] = [];
    await page.route('**/books', async (route) => {
      keys.push(route.request().headers()['idempotency-key']);
      await page.getByRole('progressbar', { name: 'Upload' }).waitFor();
      await (keys.length === 1 ? route.abort() : route.continue());
    });
    const outage = async (route: Route) => {
      await page.getByText('waiting its turn').waitFor();
      await route.fulfill({ status: 503 });
    };
    await page.route('**/publishing-status/*', outage, { times: 1 });

    await button(page, 'Publish').click();
    await page.getByRole('alert').getByText('cannot be reached').waitFor();
    await button(page, 'Publish').click();

    await heading(page, 'Your book is published').waitFor();
    expect(keys).toEqual([expect.stringMatching(/.{16}/), keys[0]]);
  });

  it('offers every genre that the service has', async () => {
    const page = await site.open('#/publish');
    await field(page, 'Genre').waitFor();
    const offered = await page.evaluate<string[]>(
      `[...document.querySelectorAll('option')].map(({ value }) => value)`,
    );
    expect(offered.filter(Boolean).sort()).toEqual([...GENRES].sort());
  });
});
