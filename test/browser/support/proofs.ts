import { eventually } from '@test/eventually';
import type { Page } from 'playwright-core';
import { p, style, styled, wordFile } from '../../../libs/ebook/src/read/docx/testing/word-file';
import { pages, untilInChapter } from './reading';

const PROSE =
  'The road ran on beside the water, and nobody who passed along it looked up at the house. ';

/** A Word file in which a sign has a heading's style, and the second day has no heading. */
export function novel(ending = 'It left on time.'): Buffer {
  const body = [
    styled('H', 'Arrival'),
    p(`The ferry was late. ${PROSE}`),
    p('The tide comes in.'),
    p('And finds no supper.'),
    p(`A sign hung on the gate. ${PROSE}`),
    styled('H', 'NO TRESPASSING'),
    p(`She climbed over it. ${PROSE}`),
    p(`By morning the fog had lifted, and she didn't wait. ${PROSE}`),
    styled('H', 'Departure'),
    p(`The ferry was waiting. ${PROSE}`),
    p(ending),
  ];
  return wordFile(body.join(''), { xml: { styles: style('H', 'heading 1') } });
}

export async function outlineBecomes(page: Page, titles: string[]): Promise<void> {
  const shown = page.locator('.outline[aria-busy="false"] .entry bdi');
  await eventually(async () => expect(await shown.allInnerTexts()).toEqual(titles), 30_000);
}

export async function chooseParagraph(page: Page, chapter: string, opening: string): Promise<void> {
  await page.locator('.entry').getByText(chapter, { exact: true }).click();
  await untilInChapter(page, chapter);
  await pages(page).locator('p[tabindex]').filter({ hasText: opening }).press('Enter');
}
