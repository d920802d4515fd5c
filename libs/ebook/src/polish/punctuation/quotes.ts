import type { Conventions } from './conventions';
import { resolveDoubleQuotes } from './double-quotes';
import { type Edit, editsFor } from './edits';
import { elisionOf } from './elisions';
import { type Mark, neighbourOf } from './marks';
import { resolveSingleQuotes } from './single-quotes';

const MARKS = /["'“”„«»‘’‚]/g;
const APOSTROPHE = '’';
const DOUBLED =
  /(?<![\p{L}\p{N}'`])(?:''|``)(?=([\p{L}\p{N}]+)|[¿¡])(?:[^'`\n]|'(?!')){1,2000}''(?!')/gu;

const OPENING_BACKTICK = /(?<=^|[\s("“—])`(?=[\p{L}\p{N}][^`\n]{0,2000}')/gu;

/** Old plain texts open a quotation with a backtick. Code between two is hidden from this by now. */
export function straightenBackticks(text: string): Edit[] {
  return text.includes('`') ? editsFor(text, OPENING_BACKTICK, () => "'") : [];
}

/** Some typists, and TeX, make a double mark of two single ones. */
export function joinDoubledMarks(text: string, { language }: Conventions): Edit[] {
  if (!text.includes("''")) return [];
  return [...text.matchAll(DOUBLED)]
    .filter(([, firstWord = '']) => elisionOf(firstWord, language) !== 'likely')
    .flatMap(({ 0: found, index }) => [index, index + found.length - 2])
    .map((start) => ({ start, end: start + 2, text: '"' }));
}

/** Curls the straight marks of a paragraph. Those that are curled already only guide it. */
export function setQuotes(text: string, conventions: Conventions): Edit[] {
  if (!text.includes('"') && !text.includes("'")) return [];
  const marks = findMarks(text);
  const { language } = conventions;
  resolveDoubleQuotes(
    text,
    marks.filter(({ double }) => double),
    language,
  );
  resolveWithinDoubleQuotes(text, marks, language);
  return curl(text, marks, conventions);
}

function findMarks(text: string): Mark[] {
  const marks: Mark[] = [];
  for (MARKS.lastIndex = 0; MARKS.test(text);) {
    const at = MARKS.lastIndex - 1;
    const glyph = text[at];
    const [before, after] = [neighbourOf(text, at, -1), neighbourOf(text, at, 1)];
    marks.push({ at, glyph, double: '"“”„«»'.includes(glyph), before, after, role: 'apostrophe' });
  }
  return marks;
}

/** A single quotation that opens inside a double one also closes inside it. */
function resolveWithinDoubleQuotes(text: string, marks: Mark[], language: string): void {
  const levels: Mark[][] = [[]];
  const resolve = (singles: Mark[] | undefined, mayRunOn: boolean): void => {
    if (singles?.length) resolveSingleQuotes(text, singles, language, mayRunOn);
  };
  for (const mark of marks) {
    if (!mark.double) {
      if (mark.before !== 'word' || mark.after !== 'word') levels[levels.length - 1].push(mark);
    } else if (mark.role === 'open') levels.push([]);
    else if (mark.role === 'close' && levels.length > 1) resolve(levels.pop(), false);
  }
  for (const singles of levels) resolve(singles, true);
}

function curl(text: string, marks: Mark[], conventions: Conventions): Edit[] {
  const edits: Edit[] = [];
  const open: { double: boolean; pair: string }[] = [];
  for (const mark of marks) {
    const { at, role, double } = mark;
    let glyph = role === 'measure' || isFeet(text, mark) ? mark.glyph : APOSTROPHE;
    if (role === 'open') {
      if (mark.before === 'edge' && open[0]?.double === double) open.length = 0;
      const pair = pairFor(double, open.length, conventions);
      open.push({ double, pair });
      glyph = pair[0];
    } else if (role === 'close') {
      if (double && open.at(-1)?.double === false && open.at(-2)?.double) open.pop();
      const opened = open.at(-1)?.double === double ? open.pop() : undefined;
      glyph = (opened?.pair ?? pairFor(double, 0, conventions))[1];
    }
    const isStraight = mark.glyph === '"' || mark.glyph === "'";
    if (isStraight && glyph !== mark.glyph) edits.push({ start: at, end: at + 1, text: glyph });
  }
  return edits;
}

function pairFor(double: boolean, depth: number, { quotes, keepsKind }: Conventions): string {
  const level = keepsKind ? Number(!double) : Math.max(depth, Number(!double));
  return quotes[level % quotes.length];
}

/** A mark after a number that closes nothing, unless an ending follows as in "1960's". */
function isFeet(text: string, { at, role, double }: Mark): boolean {
  if (double || role !== 'apostrophe' || !/[\d½¼¾]/.test(text[at - 1] ?? '')) return false;
  return !/[a-wyz]/.test(text[at + 1] ?? '');
}
