import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { THEMES } from '../../libs/ebook/src';
import { PROJECT_ROOT } from '../support/programs';
import { fingerprint, FINGERPRINT_FILE } from './fingerprint';

describe("the themes' pictures", () => {
  it("are of today's stylesheets (if not, run `npm run themes:pictures`)", () => {
    expect(readFileSync(FINGERPRINT_FILE, 'utf8')).toBe(fingerprint());
  });

  it.each(THEMES)('include a small one of $name for the web page', async ({ name }) => {
    const picture = readFileSync(join(PROJECT_ROOT, `apps/web/src/themes/${name}.png`));
    expect(await sharp(picture).metadata()).toMatchObject({ width: 360, height: 480 });
    expect(picture.length).toBeLessThan(20_000);
  });
});
