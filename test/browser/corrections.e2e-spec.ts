import { eventually } from '@test/eventually';
import type { Page } from 'playwright-core';
import { file, json } from './support/books';
import { button, expectAccessible, field, heading, link, useSite } from './support/browser';
import { novel, outlineBecomes, chooseParagraph } from './support/proofs';
import { pages, untilInChapter } from './support/reading';

const site = useSite();

async function openPreview(title: string, manuscript = file('fog.docx', novel())): Promise<Page> {
  const page = await site.open('#/publish');
  await field(page, 'Manuscript').setInputFiles(manuscript);
  await field(page, 'Title').fill(title);
  await field(page, 'Author').fill('Anonymous');
  await field(page, 'Genre').selectOption('MYSTERY');
  await button(page, 'Preview').click();
  await link(page, 'Read the preview').click();
  return page;
}

describe('correcting a book in its preview', () => {
  it('corrects a stray heading and a missed chapter, and keeps both through a revision', async () => {
    const page = await openPreview('Fog');
    await outlineBecomes(page, ['Arrival', 'NO TRESPASSING', 'Departure']);

    await button(page, 'Change NO TRESPASSING').click();
    await expectAccessible(page);
    await button(page, 'Merge into the one before').click();
    await outlineBecomes(page, ['Arrival', 'Departure']);
    await chooseParagraph(page, 'Arrival', 'By morning the fog had');
    await field(page, 'New chapter’s title').fill('The Second Day');
    await button(page, 'Start a chapter here').click();
    await outlineBecomes(page, ['Arrival', 'The Second Day', 'Departure']);
    await button(page, 'Close the book').click();
    await button(page, 'Publish').click();
    await heading(page, 'Your book is published').waitFor();

    await link(page, 'Update').click();
    await field(page, 'New manuscript').setInputFiles(file('fog.docx', novel('Nobody waved.')));
    await button(page, 'Publish the new version').click();
    await heading(page, 'Version 2 is published').waitFor();
    await link(page, 'Read').click();
    await button(page, 'Contents').click();
    const contents = await page.locator('.contents button').allInnerTexts();
    expect(contents.slice(-3)).toEqual(['Arrival', 'The Second Day', 'Departure']);
    await button(page, 'Departure').click();
    await pages(page).getByText('Nobody waved.').waitFor();
    const [{ bookId }] = (await json(`${site.url}/books?q=Fog`)).books;
    const { book } = await json(`${site.url}/books/${bookId}/versions/2`);
    expect(book.corrections).toMatchObject([{ as: 'text' }, { title: 'The Second Day' }]);
  });

  it('renames a chapter, changes its role, marks verse, and loses nothing to a reload', async () => {
    const page = await openPreview('Reloaded');
    await button(page, 'Change Departure').click();
    await field(page, 'Heading').fill('Afterword');
    await field(page, 'It is').selectOption('back');
    await button(page, 'Apply').click();
    await page.getByRole('button', { name: /^Afterword Back matter/ }).waitFor();
    await chooseParagraph(page, 'Arrival', 'The tide comes in');
    await button(page, 'Add the next paragraph').click();
    await button(page, 'Verse').click();
    await pages(page).locator('.verse').getByText('And finds no supper').waitFor();

    await page.reload();

    await outlineBecomes(page, ['Arrival', 'NO TRESPASSING', 'Afterword']);
    await button(page, 'Undo the correction at Departure').click();
    await outlineBecomes(page, ['Arrival', 'NO TRESPASSING', 'Departure']);
    await button(page, 'Close the book').click();
    expect(await field(page, 'Title').inputValue()).toBe('Reloaded');
    await page.getByText('fog.docx').waitFor();
  });

  it('leads from a warning to its place, and shows the book in another design', async () => {
    const chapters = [1, 2, 4, 5].map((number) => `# Chapter ${number}\n\nIt rained all day.\n`);
    const page = await openPreview('Skipped', file('skipped.md', chapters.join('\n')));

    await page.getByRole('region', { name: 'Outline' }).locator('.report li button').click();
    await untilInChapter(page, 'Chapter 4');

    const title = pages(page).getByRole('heading', { name: 'Chapter 4' });
    const face = () => title.evaluate((element) => getComputedStyle(element).fontFamily);
    expect(await face()).not.toContain('sans-serif');
    await field(page, 'Shown in the design').selectOption('modern');
    await eventually(async () => expect(await face()).toContain('sans-serif'));
  });
});
