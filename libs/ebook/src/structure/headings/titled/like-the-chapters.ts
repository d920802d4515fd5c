import { kindOfHeading } from '../../../support/language/labels/matter';
import { groupBy, median, shareOf } from '../../../support/statistics';
import { endsSentence, isCapitals } from '../../../support/typography';
import type { ParagraphIndex } from '../paragraph-index';
import type { Candidate } from './title-candidates';

const FEWEST_SUBHEADINGS = 3;

/** Whether a line stands out as much as the chapters' own headings do, where those stand out. */
export function prominenceTest(
  book: ParagraphIndex,
  chapters: number[],
): (candidate: Candidate) => boolean {
  const space = median(chapters.map((index) => book.space(index)));
  const middle = chapters[Math.floor(chapters.length / 2)];
  const model = book.paragraphs[middle];
  const scale = model.fontScale ?? 1;
  return ({ index, title, space: own }) => {
    const { bold, centered, underline, fontScale = 1 } = book.paragraphs[index];
    if (isFormatted(book, middle))
      return (
        fontScale >= scale &&
        bold === model.bold &&
        centered === model.centered &&
        underline === model.underline
      );
    const isAlike = space >= 2 || (space === 1 && !!model.bold && !!bold);
    return isAlike && own >= space && (isCapitals(title) || !endsSentence(title));
  };
}

/** Whether a line opens a page as the chapters do. In plain type, any line may happen to. */
export function pageOpeningTest(
  book: ParagraphIndex,
  chapters: number[],
): (line: Candidate) => boolean {
  if (shareOf(chapters, (index) => book.startsPage(index)) <= 0.7) return () => false;
  const middle = chapters[Math.floor(chapters.length / 2)];
  const model = book.paragraphs[middle];
  return ({ index }) => {
    const { bold, centered } = book.paragraphs[index];
    const isSetAlike = !!(bold || centered) && bold === model.bold && centered === model.centered;
    return book.startsPage(index) && (isSetAlike || isFormatted(book, middle));
  };
}

/** The notes and the prominent subheadings that the other chapters have, the last one has too. */
export function recurrenceTest(
  inChapters: Candidate[],
  asProminent: (line: Candidate) => boolean,
): (line: Candidate) => boolean {
  const names = new Set(inChapters.map(({ title }) => title));
  const looks = groupBy(
    inChapters.filter((line) => !line.matter && asProminent(line)),
    ({ look }) => look,
  );
  const isIntroduction = ({ matter, title }: Candidate): boolean =>
    matter === 'front' && kindOfHeading(title) === 'introduction';
  return (line) => {
    const { matter, title, look } = line;
    if (isIntroduction(line)) return inChapters.some(isIntroduction);
    return matter
      ? matter === 'back' && names.has(title)
      : (looks.get(look)?.length ?? 0) >= FEWEST_SUBHEADINGS;
  };
}

function isFormatted(book: ParagraphIndex, index: number): boolean {
  const { fontScale = 1, underline, bold, centered } = book.paragraphs[index];
  return fontScale > 1.1 || underline !== undefined || !!(bold && centered);
}
