import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import sharp from 'sharp';
import { showFile } from './book-viewer';

const FACES = [
  ['400Regular', 'normal', 400],
  ['400Regular_Italic', 'italic', 400],
  ['700Bold', 'normal', 700],
] as const;

function fontFaces(family: string, folder: string, file: string): string {
  const rules = FACES.map(([face, style, weight]) => {
    const font = readFileSync(
      require.resolve(`@expo-google-fonts/${folder}/${face}/${file}_${face}.ttf`),
    );
    return `@font-face { font-family: ${family}; font-style: ${style}; font-weight: ${weight}; src: url(data:font/ttf;base64,${font.toString('base64')}); }`;
  });
  return rules.join('\n');
}

/** What a reading app adds. Its fonts come with the project, so every machine draws the same. */
function readerStyles(dark: boolean): string {
  return `${fontFaces('ReaderSerif', 'eb-garamond', 'EBGaramond')}
${fontFaces('ReaderSans', 'source-sans-3', 'SourceSans3')}
html { font: 17px/1.35 ReaderSerif, serif; text-align: justify; overflow: hidden; ${dark ? 'color: #ddd; background: #161616' : 'color: #1b1b1b; background: #fff'}; }
body { margin: 0 8%; }`;
}

const USE_READER_SANS = `for (const rule of document.styleSheets[0].cssRules) {
  if (rule.style?.fontFamily === 'sans-serif') rule.style.fontFamily = 'ReaderSans, sans-serif';
}`;

/** A file of an EPUB as a reading app would show its first screen. */
export async function screenshot(
  page: Page,
  epub: Uint8Array,
  path: string,
  dark = false,
): Promise<Buffer> {
  await showFile(page, epub, path);
  await page.addStyleTag({ content: readerStyles(dark) });
  await page.evaluate(USE_READER_SANS);
  await page.evaluate('document.body.offsetHeight, document.fonts.ready');
  return page.screenshot();
}

/** Pictures of one height side by side, on grey. */
export async function contactSheet(pictures: Buffer[]): Promise<Buffer> {
  const gap = 8;
  const size = { width: gap, height: 0 };
  const placed = [];
  for (const input of pictures) {
    const { width, height } = await sharp(input).metadata();
    placed.push({ input, left: size.width, top: gap });
    size.width += width + gap;
    size.height = height + 2 * gap;
  }
  return sharp({ create: { ...size, channels: 3, background: '#999' } })
    .composite(placed)
    .png()
    .toBuffer();
}
