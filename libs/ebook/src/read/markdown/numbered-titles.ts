import type { Token } from 'markdown-it';

const LONGEST_TITLE = 100;
/** The list, its item and the item's paragraph each open and close round the text. */
const TOKENS_OF_A_LONE_ITEM = 7;

/**
 * Markdown makes a list of one item of "2. The Keys" between paragraphs. Where there are several,
 * they become lines of text again, with their numbers, and may then be found to be headings.
 */
export function unlistNumberedTitles(tokens: Token[]): void {
  const starts: number[] = [];
  tokens.forEach(({ type, level }, at) => {
    if (type === 'ordered_list_open' && level === 0 && isLoneTitle(tokens, at)) starts.push(at);
  });
  if (!starts.some((at) => tokens[at + 1].info !== '1') || starts.length < 2) return;
  for (const start of starts) {
    const lone = tokens.slice(start, start + TOKENS_OF_A_LONE_ITEM);
    const [list, item, opening, , closing, ...ends] = lone;
    for (const token of [list, ...ends]) token.hidden = true;
    opening.hidden = closing.hidden = true;
    Object.assign(item, { type: 'html_inline', content: `<p>${item.info}${item.markup} ` });
    Object.assign(closing, { type: 'html_inline', content: '</p>' });
  }
}

function isLoneTitle(tokens: Token[], start: number): boolean {
  const [text, end] = [tokens[start + 3], tokens[start + TOKENS_OF_A_LONE_ITEM - 1]];
  return (
    end?.type === 'ordered_list_close' &&
    text.type === 'inline' &&
    tokens[start + 2].type === 'paragraph_open' &&
    text.content.length <= LONGEST_TITLE &&
    !text.content.includes('\n')
  );
}
