import type { TextFormat } from '../model/conversion';

const SAMPLE_LENGTH = 64 * 1024;
const HTML_DOCUMENT = /^\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body|meta|title)[\s>]/i;
const HTML_BLOCK = /<\/?(p|div|h[1-6]|br|li|table|blockquote|section|center)(\s[^<>]*)?\/?>/gi;
const FRONT_MATTER = /^---\n(?:\w[\w -]*:.*\n)(?:.*\n){0,60}?(?:---|\.\.\.)\n/;

/**
 * Marks that plain prose hardly ever has, with the weight of each sighting. `_stress_`, a lone `#`
 * and rows of asterisks are not among them.
 */
const MARKDOWN_SIGNS: [sign: RegExp, weight: number][] = [
  [/#(?<=^.|\n\n.)#{0,5} +[^\s#]/g, 2],
  [/^(?:```|~~~[a-z])/gm, 1.5],
  [/^\|? *:?-{3,}:? *\| *:?-{3,}/gm, 3],
  [/\]\((?:https?:|#|[\w./-]+\.\w{2,4}[ )])/g, 1.5],
  [/^\[\^[^\]\n]{1,40}\]: /gm, 3],
  [/^\[[^\]\n]{1,80}\]: (?:https?:|#)/gm, 1.5],
  [/\*\*(?<![*\w]..)[^\s*][^*\n]{0,80}(?<=\S)\*\*(?!\*)/g, 1],
  [/`(?<![`\w].)[^\s`'][^`'\n]{0,40}`(?!\w)/g, 0.5],
];
/** The weight that a short file needs. A long one needs more, as stray marks add up. */
const ENOUGH = { unnamed: 3, namedText: 6 };
const CHARACTERS_PER_EXTRA_WEIGHT = 16_000;

/** How to read a text file whose format nobody stated. */
export function detectTextFormat(text: string, fileName = ''): TextFormat {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  if (HTML_DOCUMENT.test(withoutComments(sample))) return 'html';
  if (/^(md|markdown|mdown|mkd)$/.test(extension)) return 'markdown';
  const tags = count(sample, HTML_BLOCK);
  if (tags > 0 && /^x?html?$/.test(extension)) return 'html';
  if (FRONT_MATTER.test(sample)) return 'markdown';

  const weight = MARKDOWN_SIGNS.reduce((sum, [sign, each]) => sum + count(sample, sign) * each, 0);
  const opensWithTag =
    sample.trimStart().search(/<(p|div|h[1-6]|section|article|center|font)[\s>]/i) === 0;
  if (opensWithTag && tags >= 2 && tags > weight * 2) return 'html';
  const needed = extension === 'txt' ? ENOUGH.namedText : ENOUGH.unnamed;
  const opensWithHeading = /^\s*#{1,2} +[^\s#]/.test(sample);
  const total = weight + (opensWithHeading ? 2 : 0);
  return total >= needed + Math.floor(sample.length / CHARACTERS_PER_EXTRA_WEIGHT)
    ? 'markdown'
    : 'text';
}

function withoutComments(sample: string): string {
  return sample.slice(0, 8192).replace(/<!--[^]*?-->/g, '');
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
