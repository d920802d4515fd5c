import axe from 'axe-core';
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from 'playwright-core';
import { findProgram } from '../../../tools/support/programs';
import { type ServiceProcess, startService } from '../../../tools/support/service-process';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Gives a spec the built service and Chromium. An uncaught error in a page fails its test. */
export function useSite(settings: Record<string, string> = {}) {
  let browser: Browser;
  let service: ServiceProcess;
  const uncaught: Error[] = [];

  beforeAll(async () => {
    const executablePath = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
    if (!executablePath) throw new Error('Install Chromium, or name it in CHROMIUM');
    await Promise.all([
      chromium.launch({ executablePath, args: QUIET }).then((started) => (browser = started)),
      startService({ STORAGE: 'memory', WARM_UP: 'off', ...settings }).then(
        (started) => (service = started),
      ),
    ]);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(uncaught.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), service?.stop()]));

  return {
    get url() {
      return service.url;
    },
    async open(address = '/', options: BrowserContextOptions = {}): Promise<Page> {
      const context = await browser.newContext({ reducedMotion: 'reduce', ...options });
      const page = await context.newPage();
      page.on('pageerror', (error) => uncaught.push(error));
      await page.goto(new URL(address, service.url).href);
      return page;
    },
  };
}

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
export const heading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true });
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** The error that stands beside a field, once there is one. */
export async function errorBeside(page: Page, label: string): Promise<string> {
  const control = field(page, label).and(page.locator('[aria-invalid="true"]'));
  const noteId = (await control.getAttribute('aria-describedby'))!.split(' ').at(-1);
  return page.locator(`#${noteId}`).innerText();
}

export async function untilFocused(locator: Locator): Promise<void> {
  await locator.and(locator.page().locator(':focus')).waitFor();
}

/** Runs axe in both colour schemes. A book's own pages are its author's, and are left out. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(`'axe' in window`))) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // Only colours differ between the schemes.
    const rules =
      colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const options = JSON.stringify({ ...rules, iframes: false, resultTypes: ['violations'] });
    const found = await page.evaluate<axe.Result[]>(
      `axe.run(${options}).then((all) => all.violations)`,
    );
    const faults = found.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${colorScheme}: ${id}: ${html}`),
    );
    expect(faults).toEqual([]);
  }
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(
    page.viewportSize()!.width,
  );
}
