import { eventually } from '@test/eventually';
import type { Page } from 'playwright-core';
import { button } from './browser';

export const pages = (page: Page) => page.frameLocator('iframe');

export async function openChapter(page: Page, label: string): Promise<void> {
  await button(page, 'Contents').click();
  await button(page, label).click();
  await untilInChapter(page, label);
}

export async function untilInChapter(page: Page, label: string): Promise<void> {
  await page.getByRole('status').getByText(label, { exact: true }).waitFor();
}

/** Evaluates an expression, in which `book` is the document that the reader shows. */
export function inBook<Value>(page: Page, expression: string): Promise<Value> {
  return page.evaluate(
    `((book) => ${expression})(document.querySelector('iframe')?.contentDocument)`,
  );
}

/** Waits until an element of the book lies on the screen, not on a page to one side of it. */
export async function untilOnScreen(page: Page, selector: string): Promise<void> {
  await eventually(async () => expect(await isOnScreen(page, selector)).toBe(true));
}

export function isOnScreen(page: Page, selector: string): Promise<boolean> {
  return inBook(
    page,
    `[book?.querySelector(${JSON.stringify(selector)})?.getClientRects()[0]].some((box) =>
      box && !book.defaultView.frameElement.matches('.filling') && box.left >= 0 && box.top >= 0 &&
      box.right <= book.defaultView.innerWidth && box.bottom <= book.defaultView.innerHeight)`,
  );
}
