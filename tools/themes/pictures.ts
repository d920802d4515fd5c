import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import sharp from 'sharp';
import { THEMES } from '../../libs/ebook/src';
import { PROJECT_ROOT } from '../support/programs';
import { runTool } from '../support/run-tool';
import { launchChromium } from './book-viewer';
import { fileHolding, sampleBook } from './sample-books';
import { contactSheet, screenshot } from './screenshot';

async function save(picture: Buffer, path: string): Promise<void> {
  const file = join(PROJECT_ROOT, path);
  await mkdir(dirname(file), { recursive: true });
  await sharp(picture).png({ palette: true, colours: 16, dither: 0 }).toFile(file);
  console.log(path);
}

/** Draws the pictures of the themes that the web page and the manual show. */
runTool(async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 360, height: 480 } });
    const openings: Buffer[] = [];
    const titlePages: Buffer[] = [];
    for (const { name } of THEMES) {
      const book = await sampleBook('fiction', name);
      const opening = await screenshot(page, book, fileHolding(book, 'The ferry came in'));
      await save(opening, `apps/web/src/themes/${name}.png`);
      openings.push(opening);
      titlePages.push(await screenshot(page, book, 'EPUB/titlepage.xhtml', true));
    }
    await save(
      await contactSheet([...openings, ...titlePages], THEMES.length),
      'docs/images/themes.png',
    );
  } finally {
    await browser.close();
  }
});
