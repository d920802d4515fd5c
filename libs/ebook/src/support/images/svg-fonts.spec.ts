import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openSvg } from './svg-fonts';

/** The dark share of a drawing. The box that stands for a missing glyph darkens over a tenth. */
async function ink(text: string): Promise<number> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><text y="80" font-size="80">${text}</text></svg>`;
  const image = await openSvg(Buffer.from(svg));
  const pixels = await image
    .resize(100)
    .flatten({ background: '#fff' })
    .greyscale()
    .raw()
    .toBuffer();
  return pixels.filter((value) => value < 128).length / pixels.length;
}

describe('text in an SVG, on a machine with no fonts', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fonts-'));
  const usual = process.env;

  beforeAll(() => {
    writeFileSync(join(folder, 'fonts.conf'), '<fontconfig/>');
    process.env = { ...usual, FONTCONFIG_FILE: join(folder, 'fonts.conf') };
  });
  afterAll(() => {
    process.env = usual;
    rmSync(folder, { recursive: true });
  });

  it.each(['.י', '&#x4e00;'])('draws the small glyphs of %s, and not boxes', async (text) => {
    const share = await ink(text);
    expect(share).toBeGreaterThan(0);
    expect(share).toBeLessThan(0.06);
  });
});
