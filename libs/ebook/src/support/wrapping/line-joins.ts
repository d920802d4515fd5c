import { parseLabel } from '../language/labels/parse-label';
import { shareOf } from '../statistics';
import { endsSentence, isCapitals, startsLowerCase, startsSpeech } from '../typography';
import { isRule, isThai, reachOf, type Line } from './lines';
import { isFilled, isUnspaced, type Wrapping } from './measure-wrapping';

/** Shares of the width: where a line wrapped by hand may end, and where one of verse seldom does. */
const NEARLY_FULL = 0.92;
const WIDE = 0.68;
const LONGER_THAN_VERSE = 0.75;
/** In a file that is not wrapped, a line this long that stops in mid-sentence was pasted in. */
const PASTED_WIDTH = 58;
/** Chinese or Japanese with a stop inside it and none at its end, which verse would have. */
const CUT_EAST_ASIAN = /^(?=\S{16,}$).*[，。、].*\p{Lo}$/u;
const DEEPEST_PARAGRAPH_INDENT = 8;
const ITEM_OR_MARK = /^(?:[-*•]|#{1,6}|\d{1,2}[.)]) /;
const CAPITAL_START = /^[^\p{L}\p{N}]{0,3}\p{Lu}/u;

/** For lines with no blank one between them: whether each but the last goes on in the next. */
export function lineJoins(group: Line[], wrapping: Wrapping | undefined): (at: number) => boolean {
  const joins = wrapping ? wrappedJoins(group, wrapping) : pastedJoins(group);
  return (at) => joins(at) && !standsApart(group[at], group[at + 1]);
}

function standsApart(line: Line, next: Line): boolean {
  if (isRule(line.text) || isRule(next.text) || line.text.startsWith('# ')) return true;
  return (
    ITEM_OR_MARK.test(next.text) && (ITEM_OR_MARK.test(line.text) || /[.:!?]$/.test(line.text))
  );
}

function isCutEastAsian({ text }: Line, next: Line): boolean {
  if (!isUnspaced(next.text[0])) return false;
  if (/^[，。、！？；：」』）]/.test(next.text)) return true;
  return next.indent === 0 && text.length < PASTED_WIDTH && CUT_EAST_ASIAN.test(text);
}

function pastedJoins(group: Line[]): (at: number) => boolean {
  // Free verse has long lines that run on too, but it also has short ones.
  const runsOn = group.filter(
    ({ text }, at) => !endsSentence(text) && startsLowerCase(group[at + 1]?.text ?? ''),
  );
  const isFreeVerse = shareOf(runsOn, ({ text }) => text.length < PASTED_WIDTH * 0.7) >= 0.3;
  return (at) => {
    const { text } = group[at];
    if (isCutEastAsian(group[at], group[at + 1])) return true;
    return (
      !isFreeVerse &&
      text.length >= PASTED_WIDTH &&
      startsLowerCase(group[at + 1].text) &&
      /[\p{L},]/u.test(text.slice(-1))
    );
  };
}

function wrappedJoins(group: Line[], wrapping: Wrapping): (at: number) => boolean {
  const { width } = wrapping;
  if (isShortParagraph(group, wrapping) || isCutSentence(group, wrapping)) return () => true;
  if (isVerse(group, width)) return (at) => isTurnover(group[at], group[at + 1], width);
  let isProse: boolean | undefined;
  return (at) => {
    const line = group[at];
    const next = group[at + 1];
    const verdict = joinsByItself(line, next, at === 0, wrapping);
    if (verdict !== undefined) return verdict;
    isProse ??= isRaggedProse(group, width);
    return isProse && joinsInProse(line, next, at === 0, wrapping);
  };
}

/** Two or three lines, flush left, that are too long for verse whatever letters they start with. */
function isShortParagraph(group: Line[], { width, margin, paragraphMark }: Wrapping): boolean {
  if (group.length > 3 || paragraphMark !== 'blank' || headsGroup(group[0], group[1], width))
    return false;
  return group.every(({ text, indent }, at) => {
    const isLong = text.length >= width * LONGER_THAN_VERSE || at === group.length - 1;
    return (
      isLong &&
      text.length <= width &&
      indent <= margin + 1 &&
      (startsLowerCase(text) || !parseLabel(text)?.title)
    );
  });
}

/** One sentence, flush left, whose last word or two were carried over to a second line. */
function isCutSentence(group: Line[], { width, margin }: Wrapping): boolean {
  const [line, rest] = group;
  return (
    group.length === 2 &&
    Math.max(line.indent, rest.indent) <= margin &&
    line.text.length > Math.max(width / 2, rest.text.length * 2) &&
    / \p{Ll}+$/u.test(line.text) &&
    endsSentence(rest.text)
  );
}

/** Undefined for a short line, which only its neighbours can explain. */
function joinsByItself(
  line: Line,
  next: Line,
  isFirst: boolean,
  wrapping: Wrapping,
): boolean | undefined {
  const { width, margin, paragraphMark } = wrapping;
  const full = isFilled(line, next, width * NEARLY_FULL);
  const runsOn = full && startsLowerCase(next.text);
  if (runsOn && next.text.length >= width * WIDE) return true;
  if (
    next.text.length < width * WIDE &&
    endsSentence(line.text) &&
    isHeadingLine(next.text, paragraphMark)
  )
    return false;
  if (runsOn || isCutEastAsian(line, next)) return true;
  if (
    line.text.length > width * 1.5 ||
    next.pageBreakBefore ||
    (isFirst && headsGroup(line, next, width))
  )
    return false;
  if (paragraphMark === 'indent' && next.indent > margin) return false;
  if (next.indent > line.indent + 1) return full && (isFirst || !endsSentence(line.text));
  if (paragraphMark === 'none' && endsSentence(line.text))
    return isFilled(line, next, width) && !startsSpeech(next.text);
  return full || undefined;
}

/** A long heading with no room under it: centred, or in capitals. */
function headsGroup(line: Line, next: Line, width: number): boolean {
  if (line.indent > next.indent + DEEPEST_PARAGRAPH_INDENT) return true;
  return isCapitals(line.text) && !isCapitals(next.text) && !isFilled(line, next, width);
}

/** A heading with no room above it, which must not be taken for a paragraph's last line. */
function isHeadingLine(text: string, paragraphMark: Wrapping['paragraphMark']): boolean {
  const label = parseLabel(text);
  if (paragraphMark === 'blank')
    return label?.kind === 'chapter' && !label.doubtful && !endsSentence(text);
  return (label !== undefined && !label.title) || isCapitals(text) || /[\p{L}\p{N}=*]$/u.test(text);
}

function joinsInProse(
  line: Line,
  next: Line,
  isFirst: boolean,
  { width, paragraphMark }: Wrapping,
): boolean {
  const isWide = reachOf(line) >= width * WIDE;
  if (startsLowerCase(next.text))
    return isWide || (paragraphMark === 'blank' && !endsSentence(line.text));
  if (isFirst && parseLabel(line.text)?.kind === 'chapter') return false;
  const stopsAtWord = /\p{Ll}$/u.test(line.text.slice(-1));
  if (paragraphMark !== 'blank') return isWide && stopsAtWord;
  return isWide || (!isFirst && stopsAtWord && next.text.length < 3);
}

/** Wrapped by hand, or to a narrower width, as a quotation is. */
function isRaggedProse(group: Line[], width: number): boolean {
  let wrapped = 0;
  for (let at = 0; at + 1 < group.length; at++) {
    const runsOn = startsLowerCase(group[at + 1].text) && reachOf(group[at]) >= width * WIDE;
    if (runsOn || isFilled(group[at], group[at + 1], width * NEARLY_FULL)) wrapped += 1;
  }
  return wrapped >= (group.length - 1) * 0.4;
}

/** Line after line starts with a capital, which in full lines of prose happens only by chance. */
function isVerse(group: Line[], width: number): boolean {
  let lowerCase = 0;
  let full = 0;
  for (let at = 1; at < group.length; at++) {
    const [above, line] = [group[at - 1], group[at]];
    const isTurned = line.indent > above.indent && isTurnover(above, line, width);
    if (!isTurned && !CAPITAL_START.test(line.text) && ++lowerCase > group.length * 0.15)
      return false;
    if (isFilled(above, line, width * NEARLY_FULL)) full += 1;
  }
  const allFull = full === group.length - 1;
  return allFull ? group.length > 5 && !isCapitals(group[1].text) : group.length > 3 || full === 0;
}

/** The end of a long line of verse, carried over. */
function isTurnover(line: Line, next: Line, width: number): boolean {
  return startsLowerCase(next.text) && isFilled(line, next, width * NEARLY_FULL);
}

/** A hyphen at a line's end stays, since nothing tells "sea-chest" from a word cut in two. */
export function spaceBetween(line: string, next: string): string {
  const last = line[line.length - 1];
  if (last === '-') return /\p{L}-\p{Ll}/u.test(line.slice(-2) + next[0]) ? '' : ' ';
  // Thai does put a space round a word in another script.
  if (isThai(last) || isThai(next[0])) return isThai(last) && isThai(next[0]) ? '' : ' ';
  return isUnspaced(last) || isUnspaced(next[0]) ? '' : ' ';
}
