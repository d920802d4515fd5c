import type { FoundHeading } from '../evidence';
import type { Member } from './best-chain';
import { hasKeyword, type Series } from './numbered-series';
import { shareOf } from '../../../support/statistics';
import { LONGEST_TITLE, type ParagraphIndex } from '../survey';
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

const MOST_TITLE_LINES = 3;

/** The headings of a series, each with the title that is printed beside or under its label. */
export function headingsOf(
  survey: ParagraphIndex,
  series: Series,
  role: Heading['role'],
  isHeading: (index: number) => boolean,
): Heading[] {
  const minor = role === 'subsection' && !hasKeyword(series);
  const hasTitleBelow = ({ index }: Member): boolean => {
    const leavesNoText = role !== 'part' && (index + 2 === survey.count || isHeading(index + 2));
    return !minor && !isHeading(index + 1) && !leavesNoText && isTitle(survey, index + 1);
  };
  const untitled = series.members.filter(({ title }) => !title);
  const titled = untitled.filter(hasTitleBelow);
  const allTheSame =
    titled.length > 1 && new Set(titled.map(({ index }) => survey.text(index + 1))).size === 1;
  const titlesAreUsual =
    titled.length + series.members.length - untitled.length > series.members.length / 2;
  const takesTitle = new Set(titlesAreUsual && !allTheSame ? titled : []);
  if (
    minor &&
    shareOf(series.members, ({ index, doubtful }) => doubtful || survey.gap(index) === 0) > 0.5
  )
    return [];

  return series.members.map((member) => {
    const { index } = member;
    let span = takesTitle.has(member) ? 2 : 1;
    if (member.title || span > 1) span += wrappedLines(survey, index + span, isHeading);
    const below = survey.paragraphs
      .slice(index + 1, index + span)
      .map(({ text }) => withoutOrnaments(text));
    const title = [member.title ?? '', ...below].join(' ').trim() || undefined;
    return { index, span, label: member.text, title, role, ...(minor && { minor }) };
  });
}

function isTitle(survey: ParagraphIndex, index: number): boolean {
  const paragraph = survey.paragraphs[index];
  if (!paragraph || paragraph.text.length > LONGEST_HEADING || survey.isIllustration(index))
    return false;
  const text = withoutOrnaments(paragraph.text);
  if (
    !/[\p{L}\p{N}]/u.test(text) ||
    endsClause(text) ||
    startsLowerCase(text) ||
    /^[[(]/.test(paragraph.text)
  )
    return false;
  if (isCapitals(text) || paragraph.bold || (paragraph.fontScale ?? 1) > 1.1) return true;
  const gapBelow = survey.gap(index + 1);
  if (survey.space(index + 1) > 0 && gapBelow > survey.gap(index))
    return text.length <= LONGEST_TITLE || !startsSpeech(text);
  if (text.length > LONGEST_TITLE || opensStanza(survey, index)) return false;
  if (!endsSentence(text))
    return !/[-–—]$/.test(text) && !(startsSpeech(text) && !isTitleCase(text));
  if (/^\p{L}+[?!]$/u.test(text)) return true;
  return (
    !startsSpeech(text) &&
    isTitleCase(text) &&
    !/ \p{Ll}{4}|\. ./u.test(text.replace(/\b(?:Mrs?|Dr|St)\./g, ''))
  );
}

function opensStanza(survey: ParagraphIndex, index: number): boolean {
  const next = survey.text(index + 1);
  if (survey.gap(index + 1) > 0 || next.length > LONGEST_TITLE) return false;
  return survey.gap(index) > 0 || !endsSentence(next);
}

/** How many more lines a title runs on for. */
function wrappedLines(
  survey: ParagraphIndex,
  from: number,
  isHeading: (index: number) => boolean,
): number {
  const inCapitals = isCapitals(survey.text(from - 1));
  for (let index = from; index < from + MOST_TITLE_LINES && survey.isCrowded(index); index++) {
    const text = survey.text(index);
    const runsOn = inCapitals ? isCapitals(text) : startsLowerCase(text) || !endsSentence(text);
    if (!runsOn || text.length > LONGEST_TITLE || isHeading(index) || index + 1 === survey.count)
      break;
    if (survey.gap(index + 1) > 0) return index + 1 - from;
  }
  return 0;
}
