import type { Token } from 'markdown-it';
import { shareOf } from '../../support/statistics';
import { endsSentence } from './source/fences';

/** A paragraph as Markdown sees it: the lines between two blank ones. */
interface Passage {
  lines: string[];
  breaks: Token[];
  nested: boolean;
}

const LONGEST_VERSE_LINE = 60;
const NARROWEST_WRAP = 55;
const WIDEST_WRAP = 130;
const LONGEST_WRAPPED_PARAGRAPH = 40;
const TWO_SENTENCES = /\p{Ll}{3}[.!?]["”’*_]? +["“‘*_]?\p{Lu}|[。！？][」”]?[^\s」”]/u;
const CJK = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uff60]/g;

/**
 * Markdown joins lines that have no blank line between them. That is right for wrapped text and
 * for a sentence to a line, but not for an author who ends a paragraph or a verse with one Enter.
 */
export function interpretLineEnds(tokens: Token[]): void {
  const passages = passagesOf(tokens);
  const broken = passages.filter(({ breaks }) => breaks.length > 0);
  if (broken.length === 0) return;
  const wrapped = isWrapped(broken);
  const headings = tokens.filter(({ type }) => type === 'heading_open').length;
  const byLine = !wrapped && isParagraphToALine(passages, headings);
  for (const passage of broken) {
    const { lines, breaks, nested } = passage;
    if (isVerse(lines, wrapped, byLine)) for (const one of breaks) one.type = 'hardbreak';
    else if (nested) continue;
    else if (wrapped) splitWrapped(passage);
    else {
      breaks.forEach((one, index) => {
        if (endsParagraph(lines[index], lines[index + 1], byLine)) splitAt(one);
      });
    }
  }
}

function passagesOf(tokens: Token[]): Passage[] {
  return tokens.flatMap(({ type, content, children, level }, index) => {
    if (type !== 'inline' || tokens[index - 1].type !== 'paragraph_open') return [];
    if (tokens[index - 1].hidden) return [];
    const lines = content.split('\n');
    const breaks =
      lines.length > 1 ? (children ?? []).filter((one) => one.type === 'softbreak') : [];
    // An author who marks some breaks means the others to flow.
    return [{ lines, breaks: breaks.length === lines.length - 1 ? breaks : [], nested: level > 1 }];
  });
}

/** Many lines of a page's width stop in mid-sentence. */
function isWrapped(passages: Passage[]): boolean {
  const lines = passages.flatMap((passage) => passage.lines.slice(0, -1));
  const cut = lines.filter((line) => {
    const length = width(line);
    return (
      length >= NARROWEST_WRAP &&
      length <= WIDEST_WRAP &&
      !endsSentence(line) &&
      !/["”]$/.test(line)
    );
  });
  return cut.length > lines.length * 0.4;
}

function isParagraphToALine(passages: Passage[], headings: number): boolean {
  const text = passages.filter(({ nested }) => !nested);
  const lines = text.flatMap(({ lines, breaks }) => (breaks.length > 0 ? lines : []));
  if (shareOf(lines, endsSentence) < 0.6) return false;
  const hasNoBlankLines =
    text.length <= Math.max(headings, 1) * 2 && lines.length >= text.length * 3;
  return (
    shareOf(lines, (line) => TWO_SENTENCES.test(line)) >= 0.2 ||
    (hasNoBlankLines && lines.some((line) => width(line) > WIDEST_WRAP - 30)) ||
    (lines.length > 4 && shareOf(lines, (line) => /^["“„«「—]/.test(line)) >= 0.25) ||
    lines.length >= text.length * 15
  );
}

function isVerse(lines: string[], wrapped: boolean, byLine: boolean): boolean {
  const longest = wrapped ? NARROWEST_WRAP - 10 : LONGEST_VERSE_LINE;
  if (lines.some((line) => width(line) > longest || (/^!?\[|^<|^["“]/.test(line) && byLine)))
    return false;
  if (lines.some((line) => /^!\[|^\[!|^<|^\ufdd0/.test(line))) return false;
  const open = shareOf(lines.slice(0, -1), (line) => !endsSentence(line));
  return open >= 0.5 && (lines.length > 2 || !/^\p{Ll}/u.test(lines[1]));
}

function endsParagraph(line: string, next: string, byLine: boolean): boolean {
  const isIndented = /^(?:\u3000|\t)/.test(next);
  const isReply = /[.!?…—。！？]["”»」]$/.test(line) && /^["“«「]/.test(next);
  return isIndented || isReply || (byLine && (endsSentence(line) || !/^\s*\p{Ll}/u.test(next)));
}

/** Wrapped text with no blank lines: a paragraph ends where a sentence leaves its line short. */
function splitWrapped({ lines, breaks }: Passage): void {
  if (lines.length <= LONGEST_WRAPPED_PARAGRAPH) return;
  const full = lines.map(width).sort((a, b) => a - b)[Math.floor(lines.length * 0.75)];
  breaks.forEach((one, index) => {
    const nextWord = lines[index + 1].trimStart().split(' ', 1)[0];
    const leftRoom = width(lines[index]) + nextWord.length < full * 0.9;
    if (endsSentence(lines[index]) && (leftRoom || /^\s/.test(lines[index + 1]))) splitAt(one);
  });
}

function splitAt(lineEnd: Token): void {
  lineEnd.type = 'html_inline';
  lineEnd.content = '</p><p>';
}

function width(line: string): number {
  return line.length + (line.match(CJK)?.length ?? 0);
}
