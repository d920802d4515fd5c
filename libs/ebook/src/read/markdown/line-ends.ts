import type { Token } from 'markdown-it';
import { parseLabel } from '../../support/language/labels/parse-label';
import { shareOf } from '../../support/statistics';
import { startsLowerCase } from '../../support/typography';
import { isRule } from '../../support/wrapping/lines';
import { readsAsWriting } from '../html/preformatted';
import { endsSentence } from './source/fences';

/** A paragraph as Markdown sees it: the lines between two blank ones. */
interface Passage {
  lines: string[];
  /** The line ends that Markdown would join, if the author has marked none as a break. */
  breaks: Token[];
  tokens: Token[];
  nested: boolean;
  /** Among the tokens of the file. */
  index: number;
}

const LONGEST_VERSE_LINE = 60;
const LONGEST_CAPITALISED_LINE = 90;
const LEAST_VERSE_IN_POETRY = 0.3;
/** In tokens, of which a paragraph has three. It leaves room for a label such as "Chorus". */
const FARTHEST_STANZA = 6;
const LEAST_FENCED = 0.4;
const NARROWEST_WRAP = 55;
const WIDEST_WRAP = 130;
const LONGEST_WRAPPED_PARAGRAPH = 40;
const TWO_SENTENCES = /\p{Ll}{3}[.!?]["”’*_]? +["“‘*_]?\p{Lu}|[。！？][」”]?[^\s」”]/u;
/** A picture, a callout, a tag or a formula. */
const NO_TEXT = /^!\[|^\[!|^<|^\ufdd0/;
/** With no figures, since the lines of a bibliography also start with capitals. */
const CAPITALISED = /^[\s"“‘'*_]*\p{Lu}[^\p{Lu}\d]\D*$/u;
const BOLD_TITLE = /^(\*\*|__)[^*_]*[^*_:.,]\1 *$/;
const DASHED_SPEECH = /^[-–—] ?[\p{Lu}¿¡].*[.!?…] *$/u;
const CJK = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uff60]/g;

/**
 * Markdown joins lines that have no blank line between them. That is right for wrapped text and
 * for a sentence to a line, but not for an author who ends a paragraph or a verse with one Enter.
 */
export function interpretLineEnds(tokens: Token[]): void {
  markFencedPoems(tokens);
  const passages = passagesOf(tokens);
  for (const passage of passages) if (opensWithHeading(passage)) splitAt(passage.breaks[0]);
  const stanzas = new Set(isPoetry(passages) ? passages.filter(mayBeStanza) : []);
  stanzas.forEach(keepLineEnds);
  const broken = passages.filter((passage) => passage.breaks.length > 0 && !stanzas.has(passage));
  if (broken.length === 0) return;
  const wrapped = isWrapped(broken);
  const headings = tokens.filter(({ type }) => type === 'heading_open').length;
  const byLine = !wrapped && isParagraphToALine(passages, headings);
  const verse = broken.map(({ lines }) => isVerse(lines, wrapped, byLine));
  const isLikeNeighbour = (at: number): boolean =>
    [at - 1, at + 1].some((near) => verse[near] && areAlike(broken[at], broken[near]));
  for (const [at, passage] of broken.entries()) {
    const { lines, breaks, nested } = passage;
    const marks = nested ? [] : breaks.filter((_, end) => lines.slice(end, end + 2).some(isMark));
    marks.forEach(splitAt);
    if (verse[at] || isLikeNeighbour(at)) keepLineEnds(passage);
    else if (nested) continue;
    else if (wrapped) splitWrapped(passage);
    else {
      breaks.forEach((one, index) => {
        if (endsParagraph(lines[index], lines[index + 1], byLine)) splitAt(one);
      });
    }
  }
}

/** A poet may fence every poem, to keep its lines and indents. They then hold much of the text. */
function markFencedPoems(tokens: Token[]): void {
  const fences = tokens.filter(({ type }) => type === 'fence');
  if (fences.length === 0) return;
  const poems = fences.filter(({ info, content }) => isUnnamed(info) && readsAsWriting(content));
  const length = (some: Token[]): number =>
    some.reduce((sum, { content }) => sum + content.length, 0);
  const text = tokens.filter(({ type }) => type === 'inline');
  if (poems.length < fences.length * 0.7 || length(poems) < length(text) * LEAST_FENCED) return;
  for (const fence of fences) if (isUnnamed(fence.info)) fence.info = 'poem';
}

function isUnnamed(language: string): boolean {
  return /^\s*(?:te?xt|plain(?:text)?)?\s*$/.test(language);
}

function passagesOf(tokens: Token[]): Passage[] {
  return tokens.flatMap(({ type, content, children, level }, index) => {
    if (type !== 'inline' || tokens[index - 1].type !== 'paragraph_open') return [];
    if (tokens[index - 1].hidden) return [];
    const lines = content.split('\n');
    const breaks =
      lines.length > 1 ? (children ?? []).filter((one) => one.type === 'softbreak') : [];
    // An author who marks some breaks means the others to flow.
    const unmarked = breaks.length === lines.length - 1 ? breaks : [];
    return [{ lines, breaks: unmarked, tokens: children ?? [], nested: level > 1, index }];
  });
}

/** A title in bold, or "Chapter 4", that has its text on the very next line. */
function opensWithHeading({ lines: [first, second], breaks, nested }: Passage): boolean {
  if (breaks.length === 0 || nested || first.length > LONGEST_VERSE_LINE) return false;
  if (startsLowerCase(second) || BOLD_TITLE.test(second)) return false;
  if (BOLD_TITLE.test(first)) return true;
  const label = parseLabel(first);
  return label?.kind === 'chapter' && !label.doubtful && !endsSentence(first);
}

function keepLineEnds({ tokens }: Passage): void {
  const isTag = (token: Token | undefined): boolean => token?.type === 'html_inline';
  tokens.forEach((token, at) => {
    if (token.type === 'softbreak' && !isTag(tokens[at - 1]) && !isTag(tokens[at + 1]))
      token.type = 'hardbreak';
  });
}

/** Much of the text is plainly verse, so that its other short lines need no proof. */
function isPoetry(passages: Passage[]): boolean {
  let [verse, all] = [0, 0];
  for (const { lines } of passages) {
    const length = lines.reduce((sum, line) => sum + line.length, 0);
    all += length;
    if (lines.length > 1 && isVerse(lines, true, false)) verse += length;
  }
  return verse > all * LEAST_VERSE_IN_POETRY;
}

function mayBeStanza({ lines }: Passage): boolean {
  return (
    lines.length > 1 && lines.every((line) => width(line) <= WIDEST_WRAP && !NO_TEXT.test(line))
  );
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
    shareOf(lines, (line) => TWO_SENTENCES.test(line)) >= 0.1 ||
    (hasNoBlankLines && lines.some((line) => width(line) > WIDEST_WRAP - 30)) ||
    (lines.length > 4 && shareOf(lines, (line) => /^["“„«「—]/.test(line)) >= 0.25) ||
    lines.length >= text.length * 15
  );
}

function isVerse(lines: string[], wrapped: boolean, byLine: boolean): boolean {
  const usual = wrapped ? NARROWEST_WRAP - 10 : LONGEST_VERSE_LINE;
  // In wrapped prose, line after line starts with a capital only by chance.
  const hasCapitals = lines.length > 3 && lines.every((line) => CAPITALISED.test(line));
  const longest = hasCapitals ? LONGEST_CAPITALISED_LINE : usual;
  if (lines.some((line) => width(line) > longest || (/^!?\[|^<|^["“]/.test(line) && byLine)))
    return false;
  if (lines.some((line) => NO_TEXT.test(line))) return false;
  const open = shareOf(lines.slice(0, -1), (line) => !endsSentence(line));
  return open >= 0.5 && (lines.length > 2 || !/^\p{Ll}/u.test(lines[1]));
}

/** Two stanzas of one song: close together, with as many lines, and all of them short. */
function areAlike({ lines, index }: Passage, stanza: Passage): boolean {
  return (
    lines.length > 2 &&
    lines.length === stanza.lines.length &&
    Math.abs(index - stanza.index) <= FARTHEST_STANZA &&
    lines.every((line) => width(line) <= LONGEST_VERSE_LINE && !NO_TEXT.test(line))
  );
}

function endsParagraph(line: string, next: string, byLine: boolean): boolean {
  const isIndented = /^(?:\u3000|\t)/.test(next);
  const isReply =
    (/[.!?…—。！？]["”»」]$/.test(line) && /^["“«「]/.test(next)) ||
    (endsSentence(line) && DASHED_SPEECH.test(next));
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

/** A scene break with no blank lines round it. */
function isMark(line: string): boolean {
  return line.length < LONGEST_VERSE_LINE && isRule(line.trim());
}

function splitAt(lineEnd: Token): void {
  lineEnd.type = 'html_inline';
  lineEnd.content = '</p><p>';
}

function width(line: string): number {
  return line.length + (line.match(CJK)?.length ?? 0);
}
