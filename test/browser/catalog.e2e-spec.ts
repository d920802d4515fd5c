import type { Page } from 'playwright-core';
import { file, json, publish } from './support/books';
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

const site = useSite();
const bookAt = async (bookId: string) => (await json(`${site.url}/books/${bookId}`)).book;

async function titlesAfter(page: Page, status: string): Promise<string[]> {
  await page.getByRole('status').getByText(status, { exact: true }).waitFor();
  return page.locator('.book-grid .title').allInnerTexts();
}

describe('the catalog', () => {
  beforeAll(async () => {
    await publish(site.url, { title: 'The Lantern Room', author: 'A Keeper', genre: 'MYSTERY' });
    await publish(site.url, { title: 'Lanterns of the Coast', genre: 'TRAVEL' });
    await Promise.all(
      Array.from({ length: 30 }, (_, at) => publish(site.url, { title: `Almanac ${at}` })),
    );
  });

  it('searches as one types, and filters by genre and author', async () => {
    const page = await site.open();
    await field(page, 'Search the catalog').pressSequentially('lantern');
    await page.waitForURL(/q=lantern/);
    expect(await titlesAfter(page, '2 books, best match first')).toContain('The Lantern Room');
    await expectAccessible(page);

    await field(page, 'Genre').selectOption('TRAVEL');
    expect(await titlesAfter(page, '1 book')).toEqual(['Lanterns of the Coast']);

    await field(page, 'Search the catalog').fill('"zzz" & #?');
    await link(page, 'Show all books').click();
    await titlesAfter(page, 'The first 30 books, newest first');
    expect(await field(page, 'Search the catalog').inputValue()).toBe('');
  });

  it('pages on, opens a book with its recommendations, and comes back to it', async () => {
    const page = await site.open('/', PHONE);
    await button(page, 'Show more books').click();
    expect(await titlesAfter(page, '32 books, newest first')).toHaveLength(32);

    await link(page, 'The Lantern Room A Keeper').click();
    await untilFocused(heading(page, 'The Lantern Room'));
    await page.getByRole('region', { name: 'Read next' }).locator('img').first().waitFor();
    await expectAccessible(page);

    await page.goBack();
    await untilFocused(link(page, 'The Lantern Room A Keeper'));
    await page.keyboard.press('Enter');
    await link(page, 'A Keeper').click();
    expect(await titlesAfter(page, '1 book')).toEqual(['The Lantern Room']);
  });
});

describe('a book', () => {
  it('is updated, restored, removed and brought back', async () => {
    const bookId = await publish(site.url, {
      title: 'First Name',
      subtitle: 'A draft',
      series: 'Kept',
    });
    const page = await site.open(`#/books/${bookId}`);

    await link(page, 'Update').click();
    await button(page, 'Publish the new version').click();
    await page.getByRole('alert').getByText('Nothing has changed').waitFor();
    await field(page, 'Title').clear();
    await button(page, 'Publish the new version').click();
    expect(await errorBeside(page, 'Title')).toBe('A book needs a title.');
    await expectAccessible(page);
    await field(page, 'Title').fill('Second Name');
    await page.getByText('ISBN and more').click();
    await field(page, 'Subtitle').clear();
    await button(page, 'Publish the new version').click();
    await heading(page, 'Version 2 is published').waitFor();
    expect(await bookAt(bookId)).toMatchObject({
      title: 'Second Name',
      series: 'Kept',
      text: 'A short text.',
    });
    expect(await bookAt(bookId)).not.toHaveProperty('subtitle');

    await link(page, 'Update').click();
    await field(page, 'New manuscript').setInputFiles(file('new.txt', 'A longer text.'));
    await button(page, 'Publish the new version').click();
    await heading(page, 'Version 3 is published').waitFor();
    expect(await bookAt(bookId)).toMatchObject({ title: 'Second Name', text: 'A longer text.' });

    await link(page, 'Read version 1').click();
    await heading(page, 'Version 1 First Name').waitFor();
    await page.keyboard.press('Escape');
    await button(page, 'Restore version 1').click();
    await heading(page, 'First Name').waitFor();
    expect(await bookAt(bookId)).toMatchObject({ version: 4, text: 'A short text.' });

    await button(page, 'Remove').click();
    await untilFocused(button(page, 'Keep it'));
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await untilFocused(button(page, 'Remove'));
    expect(await bookAt(bookId)).toBeDefined();
    await page.keyboard.press('Enter');
    await button(page, 'Remove the book').click();
    await page.getByText('This book has been removed').waitFor();
    expect(await bookAt(bookId)).toBeUndefined();
    await expectAccessible(page);

    await link(page, 'Desk').click();
    await page.getByRole('region', { name: 'Removed books' }).getByText('First Name').click();
    await button(page, 'Restore version 3').click();
    await heading(page, 'Version 5 is published').waitFor();
    expect(await bookAt(bookId)).toMatchObject({ text: 'A longer text.' });
  });

  it('shows markup in its details as it was typed', async () => {
    const title = '<img src=x onerror=alert(1)> Salt & <b>Pepper</b>';
    const author = '</a><script>alert("O\'Hara")</script>';
    await publish(site.url, { title, author, description: '<i>&amp;</i>' });
    const page = await site.open('/', PHONE);

    await link(page, `${title} ${author}`).click();

    await heading(page, title).waitFor();
    expect(await page.locator('.description').innerText()).toBe('<i>&amp;</i>');
    expect(await page.locator('main :is(b, i, script, [onerror])').count()).toBe(0);
    await link(page, 'Read').click();
    await page.getByRole('dialog').getByRole('heading', { name: title }).waitFor();
    expect(await page.title()).toContain(title);
  });

  it('that does not exist is said not to', async () => {
    const page = await site.open('#/books/book.none');
    await heading(page, 'No such book').waitFor();
    await expectAccessible(page);
  });
});
