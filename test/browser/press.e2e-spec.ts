import { readFile } from 'node:fs/promises';
import { inside } from '@test/client';
import type { Page } from 'playwright-core';
import { file, json, publish } from './support/books';
import { button, expectAccessible, field, heading, link, useSite } from './support/browser';
import { novel, outlineBecomes } from './support/proofs';
import { untilOnScreen } from './support/reading';

const ADMIN = 'the-admins-key-0123456789';
const ENDING = 'The keeper had done it.';
const SITE_NAME = 'Salt & <Ash> Press';
const site = useSite({
  API_KEYS: `root:${ADMIN}:admin`,
  REVIEW: 'required',
  READ_ACCESS: 'samples',
  SITE_NAME,
});

/** Adds an account, and opens its invitation in a browser of its own. */
async function invite(admin: Page, name: string, role: string): Promise<Page> {
  await field(admin, 'Name').fill(name);
  await field(admin, 'Role').selectOption(role);
  await button(admin, 'Add and invite').click();
  const page = await site.open(await field(admin, `Invitation for ${name}`).inputValue(), {
    timezoneId: 'UTC',
  });
  await heading(page, 'Your desk').waitFor();
  return page;
}

async function openFromQueue(editor: Page, title: string): Promise<void> {
  await link(editor, 'Desk').click();
  await link(editor, 'Review').click();
  await editor.getByRole('region', { name: 'Waiting for an editor' }).getByText(title).click();
}

const untilState = (page: Page, state: string) =>
  page.getByRole('status').getByText(state, { exact: true }).waitFor();

describe('a press', () => {
  it('goes through its week: invitation, correction, return, approval, release, sample', async () => {
    const admin = await site.open();
    await button(admin, 'Sign in').click();
    await field(admin, 'Access key').fill(ADMIN);
    await admin.keyboard.press('Enter');
    await link(admin, 'Accounts').click();
    const author = await invite(admin, 'writer', 'author');
    const editor = await invite(admin, 'editor', 'editor');
    await expectAccessible(admin);

    await link(author, 'Publish a book').click();
    await field(author, 'Manuscript').setInputFiles(file('fog.docx', novel(ENDING)));
    await field(author, 'Title').fill('Fog');
    await field(author, 'Author').fill('Anonymous');
    await field(author, 'Genre').selectOption('MYSTERY');
    await button(author, 'Preview').click();
    await link(author, 'Read the preview').click();
    await button(author, 'Change NO TRESPASSING').click();
    await button(author, 'Merge into the one before').click();
    await outlineBecomes(author, ['Arrival', 'Departure']);
    await button(author, 'Close the book').click();
    expect(await button(author, 'Publish').count()).toBe(0);
    await button(author, 'Save as a draft').click();
    await button(author, 'Send for review').click();
    await untilState(author, 'In review');

    await openFromQueue(editor, 'Fog');
    await field(editor, 'Note to the author').fill('Say where to buy it.');
    await expectAccessible(editor);
    await button(editor, 'Return it').click();
    await untilState(editor, 'Returned');

    await link(author, 'Desk').click();
    await link(author, 'Fog').waitFor();
    await expectAccessible(author);
    await link(author, 'Fog').click();
    await author.getByText('Say where to buy it.').waitFor();
    await link(author, 'Edit').click();
    await author.getByText('ISBN and more').click();
    await field(author, 'Where to buy it').fill('https://shop.example/fog');
    await button(author, 'Save the draft').click();
    await button(author, 'Send for review').click();
    await untilState(author, 'In review');

    await openFromQueue(editor, 'Fog');
    await editor.getByText('https://shop.example/fog').waitFor();
    const release = new Date(Date.now() + 8000);
    release.setUTCSeconds(release.getUTCSeconds() || 1, 0);
    await field(editor, 'Release time').fill(release.toISOString().slice(0, 19));
    await button(editor, 'Approve').click();
    await link(editor, 'Go to the book').waitFor();
    const [book] = (await json(`${site.url}/books`)).books;
    expect(Date.parse(book.publishedAt)).toBeGreaterThanOrEqual(+release);

    const reader = await site.open();
    await link(reader, SITE_NAME).waitFor();
    await link(reader, 'Fog Anonymous').click();
    expect(await link(reader, 'Buy the book').getAttribute('href')).toBe(
      'https://shop.example/fog',
    );
    expect(await reader.locator('main').innerText()).not.toContain(book.asin);
    const [download] = await Promise.all([
      reader.waitForEvent('download'),
      button(reader, 'Download the sample').click(),
    ]);
    const sample = inside(await readFile(await download.path()));
    expect(sample).toContain('ferry was late');
    expect(sample).not.toContain(ENDING);
    await link(reader, 'Read a sample').click();
    await untilOnScreen(reader, 'img, image');
    expect((await fetch(`${site.url}/books/${book.bookId}/epub`)).status).toBe(401);
  });

  it('lists a series in its order, and gives a link a preview', async () => {
    const add = (title: string, seriesNumber: string) =>
      publish(site.url, { title, seriesNumber, series: 'Tides', description: '<b>"Wet"' }, ADMIN);
    const first = await add('Ebb', '1');
    await add('Slack', '10');
    await add('Flood', '2');

    const shared = await (await fetch(`${site.url}/share/${first}`)).text();
    expect(shared).toContain('<meta property="og:title" content="Ebb, by Anonymous">');
    expect(shared).toContain(`content="${site.url}/books/${first}/cover"`);
    expect(shared).not.toMatch(/<b>|<Ash>/);
    const page = await site.open(`share/${first}`);
    await link(page, 'Tides').click();
    await heading(page, 'Tides').waitFor();
    await page.getByText('Slack').waitFor();
    expect(await page.locator('.book-grid .title').allInnerTexts()).toEqual([
      'Ebb',
      'Flood',
      'Slack',
    ]);
  });
});
