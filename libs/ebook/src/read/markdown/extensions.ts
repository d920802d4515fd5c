import type { StateBlock, Token } from 'markdown-it';

const LAYOUT_LINE = /^(?::{3,} *(?:\{[^{}]*\}|[\w-]+)? *:*|\\(?:newpage|pagebreak|clearpage))$/;
const ALERT = /^\[!([A-Z])([A-Z]+)\]$/i;
const IMAGE_ATTRIBUTES = /^\{(?:[#.]|\w+=)[^{}]*\}/;
const SPAN = /\[([^[\]]*)\]\{([#.][^{}]{1,200})\}/g;

/** A block rule for pandoc's `:::` fences and `\newpage`, which are layout and not text. */
export function skipLayoutLine(
  state: StateBlock,
  line: number,
  _end: number,
  silent: boolean,
): boolean {
  const start = state.bMarks[line] + state.tShift[line];
  if (state.src[start] !== ':' && state.src[start] !== '\\') return false;
  const text = state.src.slice(start, state.eMarks[line]).trimEnd();
  if (text.length > 200 || !LAYOUT_LINE.test(text)) return false;
  if (!silent) state.line = line + 1;
  return true;
}

/** Rewrites what GitHub and pandoc add to CommonMark, and would otherwise show as clutter. */
export function applyExtensions(tokens: Token[], escape: (text: string) => string): void {
  tokens.forEach(({ children }, index) => {
    if (!children?.length) return;
    const alert = tokens[index - 2]?.type === 'blockquote_open' && ALERT.exec(children[0].content);
    if (alert) {
      setHtml(
        children[0],
        `<strong>${alert[1].toUpperCase()}${alert[2].toLowerCase()}</strong></p><p>`,
      );
    }
    children.forEach((token, position) => {
      if (token.type !== 'text' || !token.content.includes('{')) return;
      if (children[position - 1]?.type === 'image')
        token.content = token.content.replace(IMAGE_ATTRIBUTES, '');
      if (token.content.includes(']{')) setHtml(token, escape(token.content).replace(SPAN, toSpan));
    });
  });
}

function toSpan(_: string, text: string, attributes: string): string {
  const id = /#([\w:.-]+)/.exec(attributes)?.[1] ?? '';
  const tag = /\.(?:underline|ul)\b/.test(attributes) ? 'u' : 'span';
  const smallCaps = attributes.includes('.smallcaps') ? ' class="smallcaps"' : '';
  return `<${tag} id="${id}"${smallCaps}>${text}</${tag}>`;
}

function setHtml(token: Token, html: string): void {
  token.type = 'html_inline';
  token.content = html;
}
