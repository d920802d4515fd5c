import { extname } from 'node:path';
import { unzipSync } from 'fflate';
import { type Browser, chromium, type Page } from 'playwright-core';
import { findProgram } from '../support/programs';

/** Never contacted: every request is answered from the book. */
const ORIGIN = 'http://127.0.0.1';
const MEDIA_TYPES: Record<string, string> = {
  '.xhtml': 'application/xhtml+xml',
  '.css': 'text/css; charset=utf-8',
};

export function findChromium(): string {
  const path = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
  if (!path) throw new Error('Install Chromium, or name it in CHROMIUM');
  return path;
}

export function launchChromium(): Promise<Browser> {
  const args = ['--disable-gpu', '--disable-background-networking', '--disable-lcd-text'];
  return chromium.launch({ executablePath: findChromium(), args });
}

/** Shows a file of an EPUB, named by its path in the archive. */
export async function showFile(page: Page, epub: Uint8Array, path: string): Promise<void> {
  const files = unzipSync(epub);
  if (!files[path]) throw new Error(`The book has no ${path}`);
  await page.unrouteAll();
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    if (!files[name]) return route.abort();
    return route.fulfill({
      body: Buffer.from(files[name]),
      contentType: MEDIA_TYPES[extname(name)],
    });
  });
  await page.goto(`${ORIGIN}/${path}`);
}
