import { TexConverter } from '../../support/math/tex';
import { escapeText } from '../../support/xml/escape';
import type { Warnings } from '../../model/warnings';
import { decodeHTML } from 'entities';

const LONGEST_QUOTATION = 60;
const TYPESETTER =
  /<(?:script|link)\b[^<>]{0,500}(?:mathjax|katex)|class="math (?:inline|display)"|type="math\/tex/i;
const TEX_IN_PAGE =
  /<script type="math\/tex([^"]{0,40})"[^<>]{0,200}>([^]{0,5000}?)<\/script>|<(pre|code|script|style|math)\b[^]*?(?:<\/\3>|$)|<[a-z][^<>]*>|\\\(([^<]{1,2000}?)\\\)|\\\[([^<]{1,5000}?)\\\]|\$\$([^<$]{1,5000})\$\$/gi;

/** MathJax takes single dollars only where the page's settings ask for them. */
const USES_DOLLARS = /\[\s*["']\$["']\s*,|left: ?["']\$["']/;
const BETWEEN_DOLLARS = /\$(?!\s)([^<$]{1,500})(?<!\s)\$(?!\d)/;

/** Writes TeX as HTML: as MathML or, with a warning, as it was typed. */
export class TexRenderer {
  constructor(
    private readonly warnings: Warnings,
    private readonly converter = new TexConverter(),
  ) {}

  render(tex: string, display: boolean): string {
    const mathMl = this.converter.toMathMl(tex, display);
    if (mathMl !== undefined) return mathMl;
    const opening = tex.trim().replace(/\s+/g, ' ').slice(0, LONGEST_QUOTATION);
    this.warnings.add(
      'EQUATION_AS_TEXT',
      `The formula "${opening}" could not be understood, so it stays as typed. Check its TeX.`,
    );
    return `<code>${escapeText(tex.trim())}</code>`;
  }
}

/** A page that leaves its TeX to MathJax or KaTeX, with MathML in place of that. */
export function withTexRendered(html: string, warnings: Warnings): string {
  if (!TYPESETTER.test(html)) return html;
  const renderer = new TexRenderer(warnings);
  const notations = USES_DOLLARS.test(html)
    ? new RegExp(`${TEX_IN_PAGE.source}|${BETWEEN_DOLLARS.source}`, 'gi')
    : TEX_IN_PAGE;
  return html.replace(notations, (whole: string, ...groups: (string | undefined)[]) => {
    const [mode, script, , parenthesized, bracketed, dollars, single] = groups;
    const inline = parenthesized ?? (typeof single === 'string' ? single : undefined);
    if (script !== undefined) return renderer.render(script, mode?.includes('display') ?? false);
    const tex = inline ?? bracketed ?? dollars;
    return tex === undefined ? whole : renderer.render(decodeHTML(tex), inline === undefined);
  });
}
