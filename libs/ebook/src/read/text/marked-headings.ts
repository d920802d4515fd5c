import { guessRole, splitHeading, type FoundHeading } from '../../structure/headings/find-sections';
import { LONGEST_HEADING } from '../../support/language/labels/parse-label';
import { endsSentence } from '../../support/typography';
import type { Passage } from './layout/passages';

interface Mark {
  index: number;
  level: number;
  text: string;
}

const MARK = /^(#{1,3}) +([^#\s].*?)(?: #+)?$/;

/** The lines that an author has made headings with `#`, `##` or `###`. */
export function markedHeadings(passages: Passage[]): FoundHeading[] {
  const marks = withoutBookTitle(findMarks(passages));
  const open: (Mark & Pick<FoundHeading, 'role'>)[] = [];
  return marks.map((mark, at) => {
    while ((open.at(-1)?.level ?? 0) >= mark.level) open.pop();
    const isUnderChapter = open.some(({ role }) => role !== 'part');
    const role = isUnderChapter ? 'subsection' : roleOf(mark, marks[at + 1]);
    open.push({ ...mark, role });
    return { index: mark.index, span: 1, depth: open.length - 1, role, ...splitHeading(mark.text) };
  });
}

function findMarks(passages: Passage[]): Mark[] {
  const marks: Mark[] = [];
  passages.forEach(({ text, indent, blankBefore }, index) => {
    const match =
      text[0] === '#' && indent <= 0 && text.length <= LONGEST_HEADING && MARK.exec(text);
    if (!match || !/[\p{L}\p{N}]/u.test(match[2])) return;
    // A comment in a listing of code follows a line that is no sentence.
    const above = passages[index - 1]?.text;
    const isApart =
      !above ||
      blankBefore > 0 ||
      endsSentence(above) ||
      (marks.at(-1)?.level ?? 9) < match[1].length;
    if (isApart) marks.push({ index, level: match[1].length, text: match[2] });
  });
  return marks;
}

/** One `#` at the top, over several `##`, is the book's title. */
function withoutBookTitle(marks: Mark[]): Mark[] {
  const [first, ...rest] = marks;
  const isTitle =
    rest.length > 0 && first.index === 0 && rest.every(({ level }) => level > first.level);
  return isTitle && !splitHeading(first.text).label ? rest : marks;
}

function roleOf({ index, level, text }: Mark, next: Mark | undefined): FoundHeading['role'] {
  const role = guessRole(text);
  const hasChildren = next !== undefined && next.level > level;
  if (role === 'part') return hasChildren ? role : 'chapter';
  return hasChildren && next.index === index + 1 && !splitHeading(text).label ? 'part' : role;
}
