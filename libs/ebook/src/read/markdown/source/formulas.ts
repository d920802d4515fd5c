import { escapeText } from '../../../support/xml/escape';
import type { TexRenderer } from '../../html/tex-in-html';
import { CODE_SPAN } from './fences';

const WITHIN_PARAGRAPH = '(?:[^\\n]|\\n(?![ \\t]*\\n))';
/** Each notation's first group is its TeX. The earlier wins where two start together. */
const NOTATIONS: [pattern: RegExp, display: boolean, sure: boolean][] = [
  [/\{\$\$\}([^]{1,5000}?)\{\/\$\$\}/, false, true],
  [/\$`([^`\n]{1,1000})`\$/, false, true],
  [/`([^`\n]{1,1000})`\$(?![\w$])/, false, true],
  [/(?<!\$)\$\$(?!\$)((?:[^$]|\$(?!\$)){1,5000}?)\$\$(?!\$)(?: ?\{#eq-[\w-]+\})?/, true, false],
  [
    /(\\begin\{(?:equation|align|alignat|gather|multline|eqnarray)\*?\}[^]{1,5000}?\\end\{(?:equation|align|alignat|gather|multline|eqnarray)\*?\})/,
    true,
    true,
  ],
  [new RegExp(`\\\\\\\\?\\[(${WITHIN_PARAGRAPH}{1,3000}?)\\\\\\\\?\\]`), true, false],
  [new RegExp(`\\\\\\\\?\\((${WITHIN_PARAGRAPH}{1,1000}?)\\\\\\\\?\\)`), false, false],
  [/(?<![\w$])\$((?:[^$\\\n`]|\\[^\n]|\n(?![ \t]*\n)){1,1000})\$(?![\d$])/, false, false],
];
const NO_FORMULA = `${CODE_SPAN.source}|\\\\[$\\\\]|\\]\\([^\\s()]{1,500}\\)|https?://[^\\s<>()]{1,500}`;
const SCANNED = new RegExp(
  `${NOTATIONS.map(([{ source }]) => source).join('|')}|${NO_FORMULA}`,
  'g',
);
const MAY_HOLD_TEX = /\$|\\[[(]|\\begin/;
const TEX_SIGN = /\\[a-zA-Z]{2}|(?<![\s\\])[\^_][\w{\\](?![a-z]{2})|\w ?=/;

/** Noncharacters, which stand around a formula's number while the text is parsed. */
const [OPEN, CLOSE] = '\ufdd0\ufdd1';
const PLACEHOLDER = /\ufdd0(\d+)\ufdd1/g;
const IN_HTML = /<(code|script|style)\b[^]*?(?:<\/\1>|$)|<[^<>]*>|\ufdd0(\d+)\ufdd1/g;

/** Keeps TeX out of the parser's way, which would take its signs for emphasis, lists and cells. */
export class Formulas {
  private readonly found: { typed: string; tex: string; display: boolean }[] = [];

  constructor(private readonly renderer: TexRenderer) {}

  extract(source: string): string {
    if (!MAY_HOLD_TEX.test(source)) return source;
    const text = source.replace(/[\ufdd0\ufdd1]/g, '');
    const scanner = new RegExp(SCANNED);
    let [result, end] = ['', 0];
    for (let match = scanner.exec(text); match; match = scanner.exec(text)) {
      const notation = match.slice(1, NOTATIONS.length + 1).findIndex(Boolean);
      if (notation < 0) continue;
      const [, display, sure] = NOTATIONS[notation];
      const [typed, tex] = [match[0], match[notation + 1]];
      const followsPrice = /\d[/–-]$/.test(text.slice(Math.max(match.index - 2, 0), match.index));
      if (!sure && (!this.isFormula(typed, tex) || (followsPrice && /^\d/.test(tex)))) {
        scanner.lastIndex = match.index + (typed[0] === '$' && !display ? 1 : 2);
        continue;
      }
      const unquoted = tex.replace(/\n[ \t]*>+/g, '\n');
      // mdBook's notation passes through Markdown's escapes.
      const plain = typed.startsWith('\\\\') ? unquoted.replace(/\\([\\_*])/g, '$1') : unquoted;
      const alone = display || (typed[0] === '{' && tex.includes('\n'));
      result += text.slice(end, match.index) + this.add(plain, alone, typed);
      end = scanner.lastIndex;
    }
    return result + text.slice(end);
  }

  /** Gives the text that stands for the formula until `restore`. */
  add(tex: string, display: boolean, typed = tex): string {
    return OPEN + String(this.found.push({ typed, tex, display }) - 1) + CLOSE;
  }

  /** What turned out to be in a listing or an attribute goes back as it was typed. */
  restore(html: string): string {
    if (this.found.length === 0) return html;
    const asTyped = (_: string, number: string): string =>
      escapeText(this.found.at(+number)?.typed ?? '').replaceAll('"', '&quot;');
    return html.replace(IN_HTML, (whole, _tag, number: string | undefined) => {
      const formula = number === undefined ? undefined : this.found.at(+number);
      if (!formula) return whole.replace(PLACEHOLDER, asTyped);
      return this.renderer.render(formula.tex, formula.display);
    });
  }

  private isFormula(typed: string, tex: string): boolean {
    const signed = TEX_SIGN.test(tex);
    if (typed.startsWith('\\\\')) return signed || !/\p{L}{4}/u.test(tex);
    // Without a sign of TeX these are escaped brackets, unless the book is plainly one of formulas.
    if (typed[0] === '\\')
      return (
        signed ||
        (!hasWords(tex) &&
          (/^\s(?:.*[<>+].*|\p{L})\s$/su.test(tex) || (typed[1] === '(' && this.found.length > 0)))
      );
    if (!/[\p{L}\p{N}\\]/u.test(tex)) return false;
    if (typed.startsWith('$$'))
      return tex.includes('\\') || (!/\S\s*\n\s*\n\s*\S/.test(tex) && (signed || !hasWords(tex)));
    const [before, after] = [/^\s/.test(tex), /\s$/.test(tex)];
    if (before || after)
      return (
        before &&
        after &&
        (tex.includes('\\') || !hasWords(tex)) &&
        (signed || /^ \p{L} $/u.test(tex))
      );
    if (/\\[a-zA-Z]/.test(tex)) return true;
    if (!isBalanced(tex) || (!signed && /^\d.*[.!?;] /.test(tex))) return false;
    const isProse = /[\p{L}]{2}[,.]? \p{L}{2}|^\d.*\s\p{L}{2}|\p{Script=Han}/u.test(tex);
    return !/[/:(]$|^\d[\d,.]*[kKmM]?[-–]$/.test(tex) && (!isProse || (signed && !/^\d/.test(tex)));
  }
}

function hasWords(tex: string): boolean {
  return /\p{L}{4}/u.test(tex);
}

/** An interval may open with one kind of bracket and close with another. */
function isBalanced(tex: string): boolean {
  return tex.match(/[([]/g)?.length === tex.match(/[)\]]/g)?.length;
}
