import { withoutAdditions } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { isAttribution } from '../paragraphs/line-kinds';
import type { NormalizedBlock } from '../paragraphs/passage';
import { contactSignsIn } from './contact-signs';
import { type Byline, isChapterHeading } from './find-byline';
import type { NameEvidence } from './name-evidence';
import {
  hasProseUnder,
  isGreeting,
  leadsOn,
  levelOf,
  namesGenre,
  opensSection,
  opensText,
  sameWords,
} from './neighbours';
import { isPlainLine, type TitleLine } from './title-lines';
import { hasLookAlike, readsAsTitle } from './typed-title';

const LINES_UNDER_TITLE = 5;
const LINES_ABOVE_TITLE = 2;
/** A name, a teacher, a course and a date. */
const LONGEST_COURSE_HEADING = 5;
const INTRODUCES_NAME = /(?:\bby|:|[.!?]["”])$/i;

/** A line with nothing but a name, close to the title. */
export function findBareName(
  lines: TitleLine[],
  title: TitleLine[],
  items: NormalizedBlock[],
  evidence: NameEvidence,
): Byline | undefined {
  const [first, last] = [lines.indexOf(title[0]), lines.indexOf(title[title.length - 1])];
  const near = [
    ...lines.slice(last + 1, last + 1 + LINES_UNDER_TITLE),
    ...lines.slice(Math.max(0, first - LINES_ABOVE_TITLE), first),
  ];
  const names = near.filter(
    (line) =>
      line.page === title[0].page &&
      !isDate(line.text) &&
      !isGreeting(items, line.index) &&
      !opensSection(line.passage) &&
      !sameWords(line.text, title[0].text) &&
      !belongsToLineAbove(line, lines[lines.indexOf(line) - 1], title) &&
      (evidence.isPossible(line.text) || evidence.isLikely(nameIn(line))) &&
      !isChapterHeading(items, line),
  );
  const line =
    names.find((one) => evidence.isCredited(nameIn(one))) ??
    names.find((one) => evidence.isLikely(nameIn(one))) ??
    weakName(names, lines[last + 1], items);
  return line && { name: nameIn(line), lines: [line] };
}

/** The name of a translator, of someone quoted, or at the end of a subtitle. */
function belongsToLineAbove(
  line: TitleLine,
  above: TitleLine | undefined,
  title: TitleLine[],
): boolean {
  if (!above) return false;
  if (title.includes(above)) return line.index > above.index + 1 && isAttribution(line);
  return isAttribution(line) || leadsOn(above.text) || INTRODUCES_NAME.test(above.text);
}

function weakName(
  candidates: TitleLine[],
  underTitle: TitleLine | undefined,
  items: NormalizedBlock[],
): TitleLine | undefined {
  const [first, second] = candidates.filter(
    (line) => !(line.bold && headsOneOfSeveral(items, line)),
  );
  // Of two such lines under the title, the first is the subtitle.
  return second && first === underTitle && second.position === first.position + 1 ? second : first;
}

/** A name on the first line, with the title under it. A student's course and date may stand between. */
export function findLeadingName(
  lines: TitleLine[],
  items: NormalizedBlock[],
  evidence: NameEvidence,
): { title: TitleLine; byline: Byline } | undefined {
  const [name] = lines;
  if (!name || name.position > 0 || !evidence.isPossible(name.text)) return undefined;
  const below = lines.slice(1, LONGEST_COURSE_HEADING + 1).filter(({ page }) => page === name.page);
  const date = below.findIndex(({ text }) => isDate(text));
  const standsOut = isPlainLine(name) ? below.find((line) => !isPlainLine(line)) : undefined;
  const title = standsOut ?? below[date + 1];
  if (!title || !readsAsTitle(title) || opensSection(title.passage) || namesGenre(title.passage))
    return undefined;
  if (contactSignsIn(title.text).length > 0) return undefined;
  const isAsProminent = title.scale >= name.scale && rankOf(title) <= rankOf(name);
  const isAuthor = evidence.isLikely(name.text)
    ? isAsProminent
    : date > 0 || (standsOut && opensText(items, title.index) && !hasLookAlike(items, title));
  if (!isAuthor || evidence.isLikely(title.text)) return undefined;
  if (date < 0 && (isChapterHeading(items, title) || headsOneOfSeveral(items, title)))
    return undefined;
  return { title, byline: { name: name.text, lines: [name] } };
}

function rankOf({ passage }: TitleLine): number {
  if (passage.role === 'title') return -1;
  return passage.role === 'heading' ? levelOf(passage) : Infinity;
}

function headsOneOfSeveral(items: NormalizedBlock[], line: TitleLine): boolean {
  return hasProseUnder(items, line.index) && hasLookAlike(items, line);
}

/** A signature has a dash before it. */
function nameIn({ text }: TitleLine): string {
  return withoutAdditions(text.replace(/^[-–—] ?/, ''));
}
