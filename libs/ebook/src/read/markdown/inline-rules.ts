import type { MarkdownIt, StateInline } from 'markdown-it';
import { REFERENCE_SCHEME, WIKI_SCHEME } from '../surroundings';

const WIKI_LINK = /(!?)\[\[([^[\]|\n]{1,300}?)(?:\\?\|([^[\]\n]{0,300}))?\]\](?!\()/y;
const HIGHLIGHT = /(?<![=\w])==(?![\s=])((?:[^=]|=(?!=)){1,2000}?)(?<!\s)==(?!=)/y;
const RUBY = /\{([^\x20-\x7e\n]{1,50})\|([^{}|\n]{1,100})\}/y;
const SCRIPT = /(?<=[\p{L}\p{N})])([\^~])([\p{L}\p{N}+−-]{1,12})\1(?!\1)/uy;
const SPAN_ATTRIBUTES = /\{((?:[#.]|lang=|dir=)[^{}\n]{1,200})\}/y;
const CROSS_REFERENCE =
  /\\@ref\(((?:(?:fig|tab|eq):)?)([\w/-]{1,100})\)|(?<!\w)@((?:sec|fig|tbl|eq|lst)-[\w-]{0,99}\w)/y;
const CJK = /[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7af\uff00-\uff60]/;

/** Adds what Obsidian, pandoc and Japanese publishing add to a line of Markdown. */
export function supportInlineSyntax(markdown: MarkdownIt, inFolder: boolean): void {
  const escape = markdown.utils.escapeHtml;
  const inner = (text: string, { env }: StateInline): string => markdown.renderInline(text, env);
  const add = (
    openers: string,
    pattern: RegExp,
    toHtml: (match: RegExpExecArray, state: StateInline) => string,
  ): void =>
    markdown.inline.ruler.before('escape', pattern.source, (state, silent) => {
      if (!openers.includes(state.src[state.pos])) return false;
      pattern.lastIndex = state.pos;
      const match = pattern.exec(state.src);
      if (!match || pattern.lastIndex > state.posMax) return false;
      // Inside a link's label, one that opens with a bracket would pass for a nested link.
      if (silent && match[0].startsWith('[')) return false;
      state.pos = pattern.lastIndex;
      if (!silent) state.push('rendered', '', 0).content = toHtml(match, state);
      return true;
    });

  add('![', WIKI_LINK, ([, embed, target, alias]) => {
    if (embed && /\.\w{3,4}$/.test(target)) {
      const width = /^(\d+)(?:x\d+)?$/.exec(alias ?? '')?.[1];
      const rest = width ? `width="${width}"` : `alt="${escape(alias ?? '')}"`;
      return `<img src="${escape(target)}" ${rest}>`;
    }
    const [note, heading] = target.split(/#\^?/);
    const words = escape(alias || heading || (note.split('/').at(-1) ?? ''));
    return inFolder ? `<a href="${WIKI_SCHEME}${escape(target)}">${words}</a>` : words;
  });
  add('=', HIGHLIGHT, ([, text], state) => `<mark>${inner(text, state)}</mark>`);
  add('{', RUBY, ([, base, reading]) => `<ruby>${escape(base)}<rt>${escape(reading)}</rt></ruby>`);
  add('^~', SCRIPT, ([, sign, text]) =>
    sign === '^' ? `<sup>${text}</sup>` : `<sub>${text}</sub>`,
  );
  add('\\@', CROSS_REFERENCE, ([typed, , bookdown, quarto]) =>
    inFolder ? `<a href="${REFERENCE_SCHEME}${bookdown ?? quarto}">${typed}</a>` : typed,
  );
  markdown.inline.ruler.before('link', 'span', readSpan);
  markdown.renderer.rules.rendered = (tokens, index) => tokens[index].content;
  allowEmphasisInCjk(markdown);
}

/** pandoc's `[words]{.smallcaps lang=fr}`. */
function readSpan(state: StateInline, silent: boolean): boolean {
  if (silent || state.src[state.pos] !== '[') return false;
  const end = state.md.helpers.parseLinkLabel(state, state.pos);
  SPAN_ATTRIBUTES.lastIndex = end + 1;
  const attributes = end < 0 ? undefined : SPAN_ATTRIBUTES.exec(state.src)?.[1];
  if (!attributes) return false;
  const after = SPAN_ATTRIBUTES.lastIndex;
  const tag = /\.(?:underline|ul)\b/.test(attributes)
    ? 'u'
    : /\.mark\b/.test(attributes)
      ? 'mark'
      : 'span';
  const value = (pattern: RegExp): string => pattern.exec(attributes)?.[1] ?? '';
  const html = `id="${value(/#([\w:.-]+)/)}" class="${value(/\.(smallcaps)/)}" lang="${value(/lang="?([\w-]+)/)}"`;
  const words = state.md.renderInline(state.src.slice(state.pos + 1, end), state.env);
  state.push('rendered', '', 0).content = `<${tag} ${html}>${words}</${tag}>`;
  state.pos = after;
  return true;
}

/**
 * CommonMark wants a space outside emphasis that begins or ends with punctuation, and Chinese and
 * Japanese have none. Beside their characters, a mark only needs something other than space inside.
 */
function allowEmphasisInCjk({ inline }: MarkdownIt): void {
  inline.State = class extends inline.State {
    override scanDelims(
      start: number,
      canSplitWord: boolean,
    ): ReturnType<StateInline['scanDelims']> {
      const scanned = super.scanDelims(start, canSplitWord);
      const [before, after] = [this.src[start - 1] ?? ' ', this.src[start + scanned.length] ?? ' '];
      if (!canSplitWord || !CJK.test(before + after)) return scanned;
      return {
        ...scanned,
        can_open: !/[\s\p{Pe}\p{Pf}，。、]/u.test(after),
        can_close: !/[\s\p{Ps}\p{Pi}]/u.test(before),
      };
    }
  };
}
