import type { TextFormat } from '../../model/conversion';
import { formatByExtension, type FormatName } from '../formats';

const SAMPLE_LENGTH = 64 * 1024;
const HTML_DOCUMENT = /^\s*(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body|meta|title)[\s>]/i;
/** A stylesheet may fill the whole sample, so that no other tag is seen. */
const OPENS_WITH_STYLES = /^\s*<(?:style|link|script)[\s>]/i;
const HTML_BLOCK = /<\/?(p|div|h[1-6]|br|li|table|blockquote|section|center)(\s[^<>]*)?\/?>/gi;
const HTML_FRAGMENT = /^\s*<(p|div|h[1-6]|section|article|center|font)[\s>]/i;
const FRONT_MATTER = /^---\n(?:\w[\w -]*:.*\n)(?:.*\n){0,60}?(?:---|\.\.\.)\n/;

/**
 * Marks that plain prose hardly ever has, with the weight of each sighting. `_stress_`, a lone `#`
 * and rows of asterisks are not among them.
 */
const MARKDOWN_SIGNS: [sign: RegExp, weight: number][] = [
  [/#(?<=^.|\n\n.)#{0,5} +[^\s#]/g, 2],
  [/^#{1,3}(?:Chapter|Part|Prologue|CHAPTER)\b/gm, 2],
  [/^(?:```|~~~[a-z])/gm, 1.5],
  [/^\|? *:?-{3,}:? *\| *:?-{3,}/gm, 3],
  [/\]\((?:https?:|#|[\w./-]+\.\w{2,4}[ )])/g, 1.5],
  [/^\[\^[^\]\n]{1,40}\]: /gm, 3],
  [/^\[[^\]\n]{1,80}\]: (?:https?:|#)/gm, 1.5],
  [/\*\*(?<![*\w]..)[^\s*][^*\n]{0,80}(?<=\S)\*\*(?!\*)/g, 1],
  [/`(?<![`\w].)[^\s`'][^`'\n]{0,40}`(?!\w)/g, 0.5],
];
const OPENING_HEADING_WEIGHT = 2;
/** Too slight to prove Markdown, but enough to bear out a file's name. */
const SLIGHT_SIGN =
  /^ *([-+>#]|\d+\.) |^#+\p{L}|\[\[|%%|^\* [^*\s]|^(===|---)|\*[^\s*][^*\n]*\*|\]\(|\[\^|<\w+[ >]|[\\`]/gmu;
/** A file without even one slight sign in each such stretch is plain text, though named `.md`. */
const TELLING_LENGTH = 4000;
/** The weight that a short file needs. A long one needs more, as stray marks add up. */
const ENOUGH = { unnamed: 3, namedText: 6 };
const CHARACTERS_PER_EXTRA_WEIGHT = 16_000;

/** How to read a text file whose format nobody stated. */
export function detectTextFormat(text: string, fileName = ''): TextFormat {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const named = formatByExtension(fileName);
  const weight = markdownWeight(sample);
  if (isHtml(sample, named, weight)) return 'html';
  return isMarkdown(text, named, weight) ? 'markdown' : 'text';
}

function markdownWeight(sample: string): number {
  const ofOpening = /^\s*#{1,2} +[^\s#]/.test(sample) ? OPENING_HEADING_WEIGHT : 0;
  return MARKDOWN_SIGNS.reduce((sum, [sign, each]) => sum + count(sample, sign) * each, ofOpening);
}

function isHtml(sample: string, named: FormatName | undefined, markdownWeight: number): boolean {
  if (HTML_DOCUMENT.test(withoutComments(sample))) return true;
  if (named === 'markdown') return false;
  if (OPENS_WITH_STYLES.test(sample) && (named === 'html' || markdownWeight === 0)) return true;
  const tags = count(sample, HTML_BLOCK);
  if (named === 'html') return tags > markdownWeight;
  return HTML_FRAGMENT.test(sample) && tags > Math.max(markdownWeight * 2, 1);
}

function isMarkdown(text: string, named: FormatName | undefined, weight: number): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  if (FRONT_MATTER.test(sample) || /^\+\+\+\n[\w-]+ *=/.test(sample)) return true;
  if (named === 'markdown') {
    // No other reader would keep the author's comments, links and formulas from being printed as typed.
    if (
      /%%|<!--|\[\[.{1,300}\]\]|\s==\p{L}|\$\\?[a-z].{0,200}[\^_\\].{0,200}\$|^#+\p{Lu}/mu.test(
        text,
      )
    )
      return true;
    return weight > 0 || count(sample, SLIGHT_SIGN) >= Math.floor(sample.length / TELLING_LENGTH);
  }
  const needed = named === 'text' ? ENOUGH.namedText : ENOUGH.unnamed;
  return weight >= needed + Math.floor(sample.length / CHARACTERS_PER_EXTRA_WEIGHT);
}

function withoutComments(sample: string): string {
  return sample.slice(0, 8192).replace(/<!--[^]*?-->/g, '');
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
