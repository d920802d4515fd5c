import type { MarkdownIt, Token } from 'markdown-it';
import { longItalics } from '../../support/long-italics';

/** An underscore inside a word is no mark. */
const MARK = /\*+|(?<![\p{L}\p{N}_])_+|_+(?![\p{L}\p{N}_])/gu;
/** Code, an address, a tag or an escape, in which a star or an underscore may mean something else. */
const OTHER_SYNTAX = /[`\\<]|\]\(|:\/\//;
const TAGS: Record<number, string[]> = { 1: ['em'], 2: ['strong'], 3: ['strong', 'em'] };
const WORD = /[\p{L}\p{N}]/u;

interface Mark {
  text: string;
  start: number;
  end: number;
}

/** Reads `_so far _away` and `**Note:**See`, which word processors export and CommonMark prints as typed. */
export function supportLooseEmphasis(markdown: MarkdownIt): void {
  markdown.core.ruler.before('inline', 'loose_emphasis', ({ tokens }) => {
    continueItalics(tokens);
    for (const token of tokens) {
      const { type, content } = token;
      if (type === 'inline' && (content.includes('*') || content.includes('_')))
        token.content = repaired(content);
    }
  });
}

function continueItalics(tokens: Token[]): void {
  const blocks = tokens.flatMap(({ level, nesting }, at) =>
    level === 0 && nesting >= 0 ? at : [],
  );
  const texts = blocks.map((at) =>
    tokens[at].type === 'paragraph_open' ? tokens[at + 1].content : undefined,
  );
  for (const [index, text] of longItalics(texts)) tokens[blocks[index] + 1].content = text;
}

function repaired(text: string): string {
  const marks = [...text.matchAll(MARK)].map(({ 0: typed, index }): Mark => ({
    text: typed,
    start: index,
    end: index + typed.length,
  }));
  if (marks.length % 2 === 1) return text;
  let [result, from] = ['', 0];
  for (let at = 0; at < marks.length; at += 2) {
    const [opening, closing] = [marks[at], marks[at + 1]];
    const tags = TAGS[opening.text.length] as string[] | undefined;
    if (!tags || opening.text !== closing.text) return text;
    if (!isLoose(text, opening, closing)) continue;
    const words = text.slice(opening.end, closing.start);
    const tagged = tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, words.trim());
    result += text.slice(from, opening.start) + words.replace(words.trim(), () => tagged);
    from = closing.end;
  }
  return from === 0 || OTHER_SYNTAX.test(text) ? text : result + text.slice(from);
}

/** With a space inside both marks, they are the signs of a sum. */
function isLoose(text: string, opening: Mark, closing: Mark): boolean {
  const words = text.slice(opening.end, closing.start);
  if (WORD.test(text[opening.start - 1] ?? '') || !WORD.test(words)) return false;
  const [first, last] = [words[0], words[words.length - 1]];
  if (first === ' ' || last === ' ') return first !== last;
  return /[.,:;!?]/.test(last) && WORD.test(text[closing.end] ?? '');
}
