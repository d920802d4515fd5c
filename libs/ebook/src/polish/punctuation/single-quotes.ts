import { elisionOf, isClipped } from './elisions';
import { isGap, type Mark } from './marks';

/** One way to read the marks so far, as a chain of those taken for quotation marks. */
interface Reading {
  score: number;
  last?: { mark: Mark; role: 'open' | 'close'; earlier: Reading };
}

const CERTAIN = 100;
/** What it costs to leave a quotation open: speech may run on into the next paragraph. */
const RUNS_ON = 4.2;
const NEVER_CLOSED = 9;
/** A mark after a letter this far from the opening one is more likely an apostrophe. */
const SHORT_QUOTATION = 60;

const NEXT_WORD = /[\p{L}\p{N}]{1,24}/uy;
const LAST_WORD = /(?:(?<=n)['’]t|(?<=\p{L}{3})['’]d|[\p{L}\p{N}]*)$/u;
/** A letter that is named, as in "the 'T' junction", or an initial. */
const LONE_LETTER = /^(?:[^an]['’](?!\p{L})|\p{Lu}[.⸺-])/u;

/**
 * Tells quotation marks from apostrophes among single marks that stand at one level of double
 * quotation. Each is scored as an opening and as a closing mark, and the pairing with the highest
 * total wins. Keeping the best reading with a quotation open, and the best without, makes it linear.
 */
export function resolveSingleQuotes(
  text: string,
  marks: Mark[],
  language: string,
  mayRunOn: boolean,
): void {
  const clipped = marks.filter(
    ({ at, before }) => before === 'word' && isClipped(wordBefore(text, at), language),
  );
  // In dialect with many elisions, a mark after a word is less likely to close a quotation.
  const dialect = Math.min(Math.max(clipped.length - 1, 0) * 2, 5);
  let closed: Reading = { score: 0 };
  let open: Reading = { score: -Infinity };
  const extend = (earlier: Reading, mark: Mark, role: 'open' | 'close', gain: number): Reading => ({
    score: earlier.score + gain,
    last: { mark, role, earlier },
  });
  for (const mark of marks) {
    const opening = openingScore(text, mark, language, closed.last !== undefined);
    const closing = closingScore(
      text,
      mark,
      language,
      mark.at - (open.last?.mark.at ?? 0),
      dialect,
    );
    const reopened = extend(
      open,
      mark,
      'open',
      opening - (mark.before === 'edge' ? RUNS_ON : NEVER_CLOSED),
    );
    [closed, open] = [
      better(closed, extend(open, mark, 'close', closing)),
      better(open, better(extend(closed, mark, 'open', opening), reopened)),
    ];
  }
  const unclosed = { ...open, score: open.score - (mayRunOn ? RUNS_ON : NEVER_CLOSED) };
  for (let step = better(closed, unclosed).last; step; step = step.earlier.last) {
    step.mark.role = step.role;
  }
}

function better(first: Reading, second: Reading): Reading {
  return second.score > first.score ? second : first;
}

function openingScore(
  text: string,
  { at, glyph, before, after }: Mark,
  language: string,
  followsQuotation: boolean,
): number {
  if (glyph === '‚' || (glyph === '‘' && language !== 'de')) return CERTAIN;
  if (glyph === '’' || before === 'word' || after === 'edge') return -Infinity;
  const lead = text.slice(Math.max(at - 4, 0), at);
  const startsLine = /(^|\n)["“„«]?\s?$/.test(lead) && (at < 4 || lead.includes('\n'));
  if (after !== 'word') {
    if (startsLine) return 10;
    if (after === 'space')
      return /^[^\S ]["'“‘’]/.test(text.slice(at + 1, at + 3)) && isGap(before) ? 6 : -Infinity;
    if (after === 'stop' && text[at + 1] !== '…') return -Infinity;
    return before === 'space' || before === 'opener' ? 6 : before === 'stop' ? -Infinity : -1;
  }
  NEXT_WORD.lastIndex = at + 1;
  const word = NEXT_WORD.exec(text)?.[0] ?? '';
  const isCapital = word !== '' && word[0] !== word[0].toLowerCase();
  const startsClause = startsLine || /[.,:;!?…—–"“)]\s?$/.test(lead);
  const position = (startsLine ? 3 : 0) + (isCapital ? 2 : 1) + (startsClause ? 2.5 : 0);
  if (LONE_LETTER.test(text.slice(at + 1, at + 4))) return position + 4;
  // In "t'other" and "d'ye" the letters are dropped after the first, not before it.
  const isContraction = /^[td]['’]\p{L}/iu.test(text.slice(at + 1, at + 4));
  const elision = isContraction ? undefined : elisionOf(word, language);
  if (elision === 'likely') return position - 11;
  // Speech goes on after "she said," and may then run into the next paragraph.
  const resumes = followsQuotation && startsClause ? 1.5 : 0;
  const doubt = elision === 'possible' ? (isCapital ? 1 : 3) : elision && !startsClause ? 1.5 : 0;
  return position + resumes - doubt - (before === 'stop' ? 3 : 0);
}

function closingScore(
  text: string,
  { at, glyph, before, after }: Mark,
  language: string,
  length: number,
  dialect: number,
): number {
  if (glyph === '‚' || before === 'edge' || before === 'opener') return -Infinity;
  if (after === 'word') return before === 'stop' || before === 'dash' ? -1 : -Infinity;
  if (before === 'space') return isGap(after) || after === 'stop' ? 6 : -Infinity;
  if (before !== 'word') return 8;
  const word = wordBefore(text, at);
  const isFar = length > SHORT_QUOTATION;
  if (isClipped(word, language))
    return (after === 'space' ? -3.5 : -0.5) - (isFar ? 3 : 0) - dialect;
  return (/[s\d]$/.test(word) ? 1.5 : 3) + (after === 'space' ? 0 : 1) - (isFar ? 2 : 0) - dialect;
}

function wordBefore(text: string, at: number): string {
  return LAST_WORD.exec(text.slice(Math.max(at - 12, 0), at))?.[0] ?? '';
}
