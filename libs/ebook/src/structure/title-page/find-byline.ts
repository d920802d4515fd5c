import { authorOfByline, isLoneBy, isName } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { startsLowerCase } from '../../support/typography';
import { isPassage, type NormalizedBlock, passagesIn } from '../paragraphs/passage';
import { copyrightHolder } from './copyright';
import {
  headingsAfter,
  headsText,
  LONGEST_DISPLAY_LINE,
  opensSection,
  sameWords,
} from './neighbours';
import { LARGE, type TitleLine } from './title-lines';

export interface Byline {
  name: string;
  lines: TitleLine[];
}

const LONGEST_NAME = 80;
const LONGEST_COURSE_HEADING = 5;
const BY_PEN_NAME = /^by:? (?!(?:the|an?|my|your) )([\p{L}\p{N}_-]+(?: [\p{L}'’-]+)?)$/iu;
const COPYRIGHT_PAGE_WITHIN = 40;
const OTHER_CREDIT =
  /\b(?:cover|art|illustrat|edit|translat|foreword|publish|design|photo|also|other|books)\w* (?:\w+ )?by/i;
const OTHER_CREDIT_ABOVE =
  /^(?:cover(?: \w+)?|art|illustrat\w+|edited|translat\w+|published|design\w*):?$/i;

/** The first line that says who wrote the book. */
export function findByline(
  lines: TitleLine[],
  items: NormalizedBlock[],
  known: string | undefined,
): Byline | undefined {
  for (const [at, line] of lines.entries()) {
    const { text, passage } = line;
    const [above, below] = [lines[at - 1]?.text ?? '', lines[at + 1]];
    const isOtherCredit = OTHER_CREDIT.test(text) || OTHER_CREDIT_ABOVE.test(above);
    const isVerse = above.endsWith(',') && text.endsWith(',');
    if (isOtherCredit || isVerse) continue;
    if (isLoneBy(text) && below && below.text.length <= LONGEST_NAME) {
      return { name: authorOfByline(`by ${below.text}`) ?? below.text, lines: [line, below] };
    }
    const name = authorOfByline(text) ?? penNameIn(line, lines);
    if (name && isAnthology(items, line)) return undefined;
    if (name && !isChapterHeading(items, line)) return { name, lines: [line] };
    if (passage.role === 'author' || (at > 0 && sameWords(text, known)))
      return { name: text, lines: [line] };
  }
  return undefined;
}

/** A line with nothing but a name, close to the title. A copyright line tells it from a subtitle. */
export function findBareName(
  lines: TitleLine[],
  title: TitleLine[],
  items: NormalizedBlock[],
): Byline | undefined {
  const [first, last] = [lines.indexOf(title[0]), lines.indexOf(title[title.length - 1])];
  const near = [...lines.slice(last + 1, last + 5), ...lines.slice(Math.max(0, first - 2), first)];
  const names = near.filter(
    (line) =>
      line.page === title[0].page &&
      isName(line.text) &&
      !isDate(line.text) &&
      !isChapterHeading(items, line),
  );
  const holder = findCopyrightHolder(items);
  // Of two such lines under the title, the first is the subtitle.
  const isSubtitle =
    names.length > 1 && names[1] === lines[last + 2] && names[0] === lines[last + 1];
  const line = holder
    ? names.find(({ text }) => sameWords(text, holder))
    : names[Number(isSubtitle)];
  return line && { name: line.text, lines: [line] };
}

/** A name in small letters, which counts only where the markup or its place under the title vouches for it. */
function penNameIn({ text, passage, position }: TitleLine, lines: TitleLine[]): string | undefined {
  const name = BY_PEN_NAME.exec(text)?.[1];
  const [above, below] = [-1, 1].map((step) =>
    lines.find((line) => line.position === position + step),
  );
  const isUnderTitle =
    position === 1 && (above?.passage.role === 'title' || above?.passage.role === 'heading');
  const opensPoem =
    below?.passage.role === 'body' && !below.isSetApart && startsLowerCase(below.text);
  return passage.role === 'author' || (isUnderTitle && !opensPoem) ? name : undefined;
}

/** A student's story opens with the name, the teacher, the course and the date, and then has its title. */
export function findCourseHeading(
  lines: TitleLine[],
): { title: TitleLine[]; byline: Byline } | undefined {
  const [name] = lines;
  const date = lines.slice(0, LONGEST_COURSE_HEADING).findIndex(({ text }) => isDate(text));
  const title = lines[date + 1];
  if (date < 2 || !title || !isName(name.text) || opensSection(title.passage)) return undefined;
  const isPlainLine = ({ centered, bold, scale, passage }: TitleLine): boolean =>
    !centered && !bold && scale < LARGE && passage.role === 'body';
  if (!lines.slice(0, date + 1).every(isPlainLine) || isPlainLine(title)) return undefined;
  return { title: [title], byline: { name: name.text, lines: [name] } };
}

export function findCopyrightHolder(items: NormalizedBlock[]): string | undefined {
  const opening = passagesIn(items.slice(0, COPYRIGHT_PAGE_WITHIN));
  return opening.map(({ text }) => copyrightHolder(text)).find(Boolean);
}

/** Story after story has a byline, and this one has its story straight under it. */
function isAnthology(items: NormalizedBlock[], { index }: TitleLine): boolean {
  const next = items[index + 1];
  if (!isPassage(next) || next.text.length <= LONGEST_DISPLAY_LINE) return false;
  return items.filter((item) => isPassage(item) && authorOfByline(item.text)).length > 2;
}

/** A chapter may be called "By Candlelight", or "Mary Ann". */
function isChapterHeading(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  if (passage.role !== 'heading' || items[index] !== passage || !headsText(items, index))
    return false;
  const next = headingsAfter(items, index).find(({ level = 1 }) => level <= (passage.level ?? 1));
  return next !== undefined && next.level === passage.level && !opensSection(next);
}
