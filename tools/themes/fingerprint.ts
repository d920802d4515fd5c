import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { THEMES } from '../../libs/ebook/src';
import { themeNamed } from '../../libs/ebook/src/themes/themes';
import { stylesheet } from '../../libs/ebook/src/write/epub/stylesheet';
import { PROJECT_ROOT } from '../support/programs';

/** Holds the fingerprint of the stylesheets that the committed pictures were drawn from. */
export const FINGERPRINT_FILE = join(PROJECT_ROOT, 'tools/themes/pictures.sha256');

/** Pixels differ with Chromium's version, so the stylesheets stand for them. */
export function fingerprint(): string {
  const hash = createHash('sha256');
  for (const { name } of THEMES)
    hash.update(stylesheet(themeNamed(name), 'en', { paragraph: 1, code: 0 }));
  return `${hash.digest('hex')}\n`;
}
