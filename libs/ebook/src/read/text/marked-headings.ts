import { LONGEST_HEADING } from '../../support/language/labels/parse-label';
import { endsSentence } from '../../support/typography';
import type { TypedParagraph } from './typed-paragraphs';

export interface HeadingMark {
  level: number;
  text: string;
}

const MARK = /^(#{1,6}) +([^#\s].*?)(?: #+)?$/;

/** The lines that an author has made headings with `#`, `##` and so on, by their index. */
export function findHeadingMarks(paragraphs: TypedParagraph[]): Map<number, HeadingMark> {
  const marks = new Map<number, HeadingMark>();
  let lastLevel = Infinity;
  paragraphs.forEach(({ text, indent, blankBefore }, index) => {
    const match =
      text[0] === '#' && indent <= 0 && text.length <= LONGEST_HEADING && MARK.exec(text);
    if (!match || !/[\p{L}\p{N}]/u.test(match[2])) return;
    const level = match[1].length;
    // A comment in a listing of code follows a line that is no sentence.
    const above = paragraphs[index - 1]?.text;
    if (above && blankBefore === 0 && !endsSentence(above) && lastLevel >= level) return;
    marks.set(index, { level, text: match[2] });
    lastLevel = level;
  });
  return marks;
}
