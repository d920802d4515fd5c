import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { type ThemeName, THEMES } from '../../libs/ebook/src';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';
import { launchChromium } from './book-viewer';
import { fingerprint, FINGERPRINT_FILE } from './fingerprint';
import { fileHolding, sampleBook } from './sample-books';
import { contactSheet, screenshot } from './screenshot';

const CARD = { width: 360, height: 480 };
const PHONE = { width: 360, height: 680 };
const TABLET = { width: 600, height: 680 };

async function save(picture: Buffer, path: string): Promise<void> {
  await sharp(picture)
    .greyscale()
    .png({ palette: true, colours: 16, dither: 0 })
    .toFile(join(PROJECT_ROOT, path));
  console.log(path);
}

/** Saves a theme's pictures, and returns the one that stands for it. */
async function drawTheme(page: Page, name: ThemeName): Promise<Buffer> {
  const [novel, handbook] = [
    await sampleBook('fiction', name),
    await sampleBook('technical', name),
  ];
  await page.setViewportSize(PHONE);
  const screens = [
    await screenshot(page, novel, 'EPUB/titlepage.xhtml'),
    await screenshot(page, novel, fileHolding(novel, 'three keys'), true),
  ];
  await page.setViewportSize(TABLET);
  screens.push(await screenshot(page, handbook, fileHolding(handbook, 'tide gauge')));
  await save(await contactSheet(screens), `docs/images/theme-${name}.png`);

  await page.setViewportSize(CARD);
  const card = await screenshot(page, novel, fileHolding(novel, 'The ferry came in'));
  await save(card, `apps/web/src/themes/${name}.png`);
  return card;
}

/** Draws the pictures of the themes that the web page and the manual show. */
runTool(async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const cards: Buffer[] = [];
    for (const { name } of THEMES) cards.push(await drawTheme(page, name));
    await save(await contactSheet(cards), 'docs/images/themes.png');
    await writeFile(FINGERPRINT_FILE, fingerprint());
  } finally {
    await browser.close();
  }
});
