import { isGap, type Mark } from './marks';

const MEASURE_WITH_FEET = /\d['′] ?\d{1,2}(?:[.,]\d+|[½¼¾]| ?\d\/\d)?$/;

/** Gives each double mark its role: by its shape, else by its neighbours, else by what is open. */
export function resolveDoubleQuotes(text: string, marks: Mark[], language: string): void {
  let depth = 0;
  marks.forEach((mark, index) => {
    if (isInches(text, mark, depth, marks[index + 1], language)) {
      mark.role = 'measure';
      return;
    }
    const opens = evidentlyOpens(text, mark, language) ?? depth === 0;
    mark.role = opens ? 'open' : 'close';
    // A long quotation may repeat its opening mark at the start of each line.
    if (opens) depth = mark.before === 'edge' ? 1 : depth + 1;
    else depth = Math.max(depth - 1, 0);
  });
}

function evidentlyOpens(text: string, mark: Mark, language: string): boolean | undefined {
  const { glyph, before, after, at } = mark;
  if (glyph === '„' || glyph === '”') return glyph === '„';
  if (glyph === '“' && language !== 'de' && language !== 'ru') return true;
  if ((glyph === '«' || glyph === '»') && language !== 'de') return glyph === '«';
  if (before === 'edge') return after !== 'edge';
  if (after === 'edge') return false;
  if (before === 'opener') return true;
  if (before === 'space') {
    if (after === 'stop') return /^(…|\.\.)/.test(text.slice(at + 1, at + 3)) ? true : undefined;
    return after === 'space' ? undefined : true;
  }
  if (isGap(after)) return before === 'word' || before === 'stop' ? false : undefined;
  if (after === 'word') return before === 'quote' || before === 'dash' ? true : undefined;
  return before === 'word' || before === 'stop' ? false : undefined;
}

/** After a number, a mark is inches unless an open quotation has no other mark to close it. */
function isInches(
  text: string,
  mark: Mark,
  depth: number,
  next: Mark | undefined,
  language: string,
): boolean {
  if (mark.glyph !== '"' || !/[\d½¼¾]/.test(text[mark.at - 1] ?? '')) return false;
  if (depth === 0 || MEASURE_WITH_FEET.test(text.slice(Math.max(mark.at - 12, 0), mark.at)))
    return true;
  return depth === 1 && next !== undefined && evidentlyOpens(text, next, language) === false;
}
