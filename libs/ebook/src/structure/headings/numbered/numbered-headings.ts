import type { FoundHeading } from '../evidence';
import type { Member } from './best-chain';
import { hasKeyword, type Series } from './numbered-series';
import { shareOf } from '../../../support/statistics';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import { isNoteToReaders, isPageCue } from '../titled/reads-as-text';
import { authorOfByline } from '../../../support/language/labels/bylines';
import { LONGEST_HEADING } from '../../../support/language/labels/parse-label';
import {
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsLowerCase,
  startsSpeech,
  withoutOrnaments,
} from '../../../support/typography';

/** A heading whose place in the outline is still open. */
export type Heading = Omit<FoundHeading, 'depth'> & {
  /** Among parts: 0 for a volume, and more for the books inside it. */
  rank?: number;
};

const TITLED_SHARE = 0.66;
const MOST_TITLE_LINES = 3;

/** The headings of a series, each with the title that is printed beside or under its label. */
export function headingsOf(
  book: ParagraphIndex,
  series: Series,
  role: Heading['role'],
  isHeading: (index: number) => boolean,
): Heading[] {
  const minor = role === 'subsection' && !hasKeyword(series);
  const hasLineBelow = ({ index }: Member): boolean => {
    const leavesNoText = role !== 'part' && (index + 2 === book.count || isHeading(index + 2));
    return !minor && !isHeading(index + 1) && !leavesNoText;
  };
  const untitled = series.members.filter(({ title }) => !title);
  const open = untitled.filter(hasLineBelow);
  const clear = open.filter(({ index }) => isTitle(book, index + 1));
  // Where nearly all have a title, a question or a line over a short paragraph is one too.
  const isRule = clear.length > Math.max(2, untitled.length * TITLED_SHARE);
  const titled = open.filter(
    ({ index }) => isTitle(book, index + 1) || (isRule && mayBeTitle(book.text(index + 1))),
  );
  const allTheSame =
    titled.length > 1 && new Set(titled.map(({ index }) => book.text(index + 1))).size === 1;
  const titlesAreUsual =
    titled.length + series.members.length - untitled.length > series.members.length / 2;
  const takesTitle = new Set(titlesAreUsual && !allTheSame ? titled : []);
  if (
    minor &&
    shareOf(series.members, ({ index, doubtful }) => doubtful || book.gap(index) === 0) >= 0.5
  )
    return [];

  return series.members.map((member) => {
    const { index } = member;
    let span = takesTitle.has(member) ? 2 : 1;
    if (member.title || span > 1) span += wrappedLines(book, index + span, isHeading);
    const below = book.paragraphs
      .slice(index + 1, index + span)
      .map(({ text }) => withoutOrnaments(text));
    const title = [member.title ?? '', ...below].join(' ').trim() || undefined;
    return { index, span, label: member.text, title, role, ...(minor && { minor }) };
  });
}

function isTitle(book: ParagraphIndex, index: number): boolean {
  const paragraph = book.paragraphs[index];
  if (!paragraph || paragraph.text.length > LONGEST_HEADING || book.isIllustration(index))
    return false;
  const text = withoutOrnaments(paragraph.text);
  if (isPageCue(text) || isNoteToReaders(text)) return false;
  if (
    !/[\p{L}\p{N}]/u.test(text) ||
    endsClause(text) ||
    startsLowerCase(text) ||
    /^[[(]/.test(paragraph.text)
  )
    return false;
  if (isCapitals(text) || paragraph.bold || (paragraph.fontScale ?? 1) > 1.1) return true;
  const gapBelow = book.gap(index + 1);
  if (book.space(index + 1) > 0 && gapBelow > book.gap(index))
    return text.length <= LONGEST_TITLE || !startsSpeech(text);
  if (text.length > LONGEST_TITLE || opensStanza(book, index)) return false;
  if (!endsSentence(text))
    return !/[-–—]$/.test(text) && !(startsSpeech(text) && !isTitleCase(text));
  if (/^\p{L}+[?!]$/u.test(text)) return true;
  return (
    !startsSpeech(text) &&
    isTitleCase(text) &&
    !/ \p{Ll}{4}|\. ./u.test(text.replace(/\b(?:Mrs?|Dr|St)\./g, ''))
  );
}

function mayBeTitle(text: string): boolean {
  return (
    text.length <= LONGEST_TITLE &&
    /^[\p{Lu}\p{Lo}][^\n]*[\p{L}\p{N}?)]$/u.test(text) &&
    !isNoteToReaders(text)
  );
}

function opensStanza(book: ParagraphIndex, index: number): boolean {
  const next = book.text(index + 1);
  if (book.gap(index + 1) > 0 || next.length > LONGEST_TITLE) return false;
  if (book.labels.get(index + 1)?.kind === 'chapter' || book.startsPage(index + 1)) return false;
  return book.gap(index) > 0 || !endsSentence(next);
}

/** How many more lines a title runs on for. */
function wrappedLines(
  book: ParagraphIndex,
  from: number,
  isHeading: (index: number) => boolean,
): number {
  const inCapitals = isCapitals(book.text(from - 1));
  for (let index = from; index < from + MOST_TITLE_LINES && book.isCrowded(index); index++) {
    const text = book.text(index);
    const runsOn = inCapitals ? isCapitals(text) : startsLowerCase(text) || !endsSentence(text);
    if (isPageCue(text) || authorOfByline(text)) break;
    if (!runsOn || text.length > LONGEST_TITLE || isHeading(index) || index + 1 === book.count)
      break;
    if (book.gap(index + 1) > 0) return index + 1 - from;
  }
  return 0;
}
