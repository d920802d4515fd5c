import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '@test/eventually';
import { unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { file, json, publish } from './support/books';
import { button, expectAccessible, field, heading, link, useSite } from './support/browser';
import { novel } from './support/proofs';
import { openChapter, pages } from './support/reading';

const site = useSite();

async function describeBook(title: string, author = 'Anonymous'): Promise<Page> {
  const page = await site.open('#/publish');
  await field(page, 'Title').fill(title);
  await field(page, 'Author').fill(author);
  await field(page, 'Genre').selectOption('MYSTERY');
  return page;
}

describe('making a book in the page', () => {
  it('takes a dropped folder', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'kps-folder-'));
    try {
      await mkdir(join(folder, 'chapters'));
      for (const number of [1, 2, 10]) {
        const text = `# Day ${number}\n\nThe wind held all day.`;
        await writeFile(join(folder, 'chapters', `${number}.md`), text);
      }
      const page = await describeBook('Days');
      await field(page, 'Manuscript').scrollIntoViewIfNeeded();
      const { x, y } = (await field(page, 'Manuscript').boundingBox())!;
      // Only the browser itself can drag a real folder.
      const browser = await page.context().newCDPSession(page);
      const data = { items: [], files: [folder], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await browser.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
      await page.getByText(/^kps-folder-.*\.zip$/).waitFor();

      await button(page, 'Preview').click();
      await link(page, 'Read the preview').click();

      await page.locator('.entry').first().waitFor();
      expect(await page.locator('.entry bdi').allInnerTexts()).toEqual([
        'Day 1',
        'Day 2',
        'Day 10',
      ]);
    } finally {
      await rm(folder, { recursive: true });
    }
  });

  it('takes a design, a contributor and pages, with "Also by" from the catalog', async () => {
    await publish(site.url, { title: 'Stars * Stripes', author: 'A Keeper' });
    const page = await describeBook('Second', 'A Keeper');
    await field(page, 'Manuscript').setInputFiles(file('fog.docx', novel()));
    await page.getByRole('radio', { name: 'Romance' }).check();
    await page.getByText('ISBN and more').click();
    await button(page, 'Add a contributor').click();
    await field(page, 'Name of contributor 1').fill('A Linguist');
    await field(page, 'Role of contributor 1').selectOption('translator');
    await page.getByText('and other pages').click();
    await button(page, 'Fill “Also by” from the catalog').click();
    await eventually(async () => expect(await field(page, 'Also by').inputValue()).not.toBe(''));
    await expectAccessible(page);
    await button(page, 'Publish').click();

    await link(page, 'A Linguist').waitFor();
    expect((await json(`${site.url}/books?author=A Linguist`)).books).toMatchObject([
      { theme: 'romance' },
    ]);
    await link(page, 'Read').click();
    await openChapter(page, 'Also by A Keeper');
    await pages(page).getByText('Stars * Stripes').waitFor();
  });

  it("shows a paperback's cover and spreads, and downloads all that a store asks for", async () => {
    const page = await describeBook('In Print');
    await field(page, 'Manuscript').setInputFiles(file('fog.docx', novel()));
    await page.getByText('Paperback', { exact: true }).click();
    await field(page, 'Make a paperback too').check();
    await field(page, 'Trim size').selectOption('5x8');
    await field(page, 'Paper').selectOption('cream');
    await button(page, 'Preview').click();
    await link(page, 'See the paperback').click();

    await heading(page, 'The paperback, 24 pages').waitFor();
    await page.getByRole('img', { name: 'The cover' }).locator('canvas').waitFor();
    await button(page, 'Next spread').click();
    await button(page, 'Next spread').click();
    const right = page.getByRole('img', { name: 'Pages 2–3' }).locator('canvas').nth(1);
    const { shape, isInked } = await right.evaluate((canvas) => ({
      shape: canvas.width / canvas.height,
      isInked: canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.some((level) => level < 100),
    }));
    expect([shape, isInked]).toEqual([expect.closeTo(5 / 8), true]);
    await expectAccessible(page);
    await button(page, 'Close the paperback').click();

    await button(page, 'Publish').click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(page, 'Download all').click(),
    ]);
    const files = Object.entries(unzipSync(await readFile(await download.path())));
    expect(
      files.map(([name, bytes]) => [name, Buffer.from(bytes).toString('latin1', 0, 2)]),
    ).toEqual([
      ['ebook.epub', 'PK'],
      ['ebook-cover.jpg', '\xff\xd8'],
      ['paperback-interior.pdf', '%P'],
      ['paperback-cover.pdf', '%P'],
    ]);
  });
});
