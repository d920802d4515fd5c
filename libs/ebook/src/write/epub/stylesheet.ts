import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRightToLeft } from '../../support/language/direction';
import type { Theme } from '../../themes/theme';
import { MAX_VERSE_INDENT } from './block-markup';
import type { BlockCounts } from './render-context';

/** Code blocks to a paragraph. A novel with a table or two in fixed width stays below it. */
const TECHNICAL_SHARE = 1 / 25;

const IDEOGRAPHIC = /^(zh|ja|yue|lzh)\b/;
/** Spaced or slanted letters look wrong in scripts that join their letters or have no italics. */
const UPRIGHT = /^(zh|ja|ko|yue|lzh|hi|mr|ne|sa|bn|ta|te|kn|ml|gu|pa|si|th|lo|km|my|bo|am|ka)\b/;

const VERSE_INDENTS = Array.from(
  { length: MAX_VERSE_INDENT },
  (_, at) => `.verse p.indent-${at + 1} { margin-left: ${at + 1}em; }\n`,
).join('');
const JAPANESE_INDENT = 'p, p + p, p.first { text-indent: 1em; }\n';

const files = new Map<string, string>();

/** Joins the theme's CSS files with those that the book's script and content call for. */
export function stylesheet(theme: Theme, language: string, counts: BlockCounts): string {
  const rightToLeft = isRightToLeft(language);
  // Prose that code keeps interrupting reads better with spaced paragraphs than with indents.
  const isSpaced =
    theme.paragraphs === 'spaced' || counts.code > counts.paragraph * TECHNICAL_SHARE;
  const isCased = !rightToLeft && !UPRIGHT.test(language);
  const parts = [
    css('base/prose'),
    VERSE_INDENTS,
    isSpaced && css('base/spaced'),
    IDEOGRAPHIC.test(language) && css('base/ideographic'),
    language.startsWith('ja') && JAPANESE_INDENT,
    css('base/blocks'),
    css('base/pages'),
    css(theme.alignment === 'center' ? 'base/centred' : 'base/ranged'),
    css(`${theme.name}/theme`),
    isCased ? css('base/cased') + css(`${theme.name}/cased`) : css('base/uncased'),
    css('base/long-titles'),
  ];
  const joined = parts.filter(Boolean).join('');
  return (rightToLeft ? mirrored(joined) : joined) + css('base/alignment');
}

/** Older readers know no logical properties such as `margin-inline-start`. */
function mirrored(styles: string): string {
  return styles.replace(/\b(left|right)\b/g, (side) => (side === 'left' ? 'right' : 'left'));
}

/** Without comments, and with a rule on each line. */
function css(name: string): string {
  let styles = files.get(name);
  if (styles === undefined) {
    styles = readFileSync(join(__dirname, '../../themes', `${name}.css`), 'utf8')
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replaceAll('} ', '}\n')
      .trimStart();
    files.set(name, styles);
  }
  return styles;
}
