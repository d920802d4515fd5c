import { isOnlyText } from '../../model/source/runs';
import { authorOfByline } from '../../support/language/labels/bylines';
import { isDate } from '../../support/language/labels/dates';
import { endsClause, endsSentence } from '../../support/typography';
import type { Heading } from '../headings/heading';
import { isAttribution } from '../paragraphs/line-kinds';
import {
  hasRole,
  isPassage,
  type NormalizedBlock,
  type Passage,
  startsPage,
} from '../paragraphs/passage';
import { LONGEST_DISPLAY_LINE, sameWords } from './neighbours';

/** More would not fit a phone's screen under the title. */
const MOST_LINES = 4;
const MOST_PLAIN_LINES = 2;
const WITHIN = 30;
const DRAFT = /^(?:\w+ )?(?:draft|version|revision|edition)(?: v?[\d.]+)?(?:$|[,:] | [-–—(])/i;
const QUOTED_OR_LINKED = /^["“‘«]|https?:|www\.|@/;

/**
 * Takes out of the text the few lines that stood with the title and the byline, for the book's own
 * title page. Left behind, they would have a page to themselves or open the story.
 */
export function takeOtherLines(
  items: NormalizedBlock[],
  headings: Heading[],
  isCorrected: (passage: Passage) => boolean,
  author: string | undefined,
): string[] {
  const opening = items.slice(0, WITHIN);
  const title = opening.findIndex(({ leftOut }) => leftOut === 'repeated');
  const start = opening.findIndex(({ leftOut }, index) => index > title && !leftOut);
  if (title < 0 || start < 0 || startsPage(items[start])) return [];
  const at = headings.findLastIndex(({ index }) => index <= start);
  const page = headings[at] as Heading | undefined;
  if (!page || page.runs.length > 0 || page.isCorrected) return [];
  if (page.kind && page.kind !== 'epigraph') return [];

  const rest = items
    .slice(start, Math.min(headings[at + 1]?.index ?? Infinity, start + WITHIN))
    .filter((item) => !item.leftOut && !hasRole(item, 'sceneBreak'));
  // In plain type, only a line or two with nothing else on their page are known to be no text.
  const standsAlone =
    page.role === 'frontmatter' &&
    !page.kind &&
    rest.length <= MOST_PLAIN_LINES &&
    rest.every((item) => isPassage(item) && isOtherLine(item, author, true));
  const belongs = (item: NormalizedBlock): item is Passage =>
    isPassage(item) && !isCorrected(item) && isOtherLine(item, author, standsAlone);
  const end = rest.findIndex((item) => !belongs(item));
  const isWholePage = end < 0;
  // An epigraph keeps all its lines, and a book keeps some text.
  if (isWholePage ? at === headings.length - 1 : page.kind) return [];
  const passages = rest.slice(0, isWholePage ? undefined : end).filter(belongs);
  const lines = passages.flatMap(({ text }) => text.split('\n'));
  if (lines.length > MOST_LINES) return [];
  for (const passage of passages) passage.leftOut = 'repeated';
  return lines.map((line) => withoutByline(line.trim())).filter(Boolean);
}

function isOtherLine(passage: Passage, author: string | undefined, standsAlone: boolean): boolean {
  const { text, role, runs } = passage;
  if (text === '' || text.length > LONGEST_DISPLAY_LINE || !isOnlyText(runs)) return false;
  if (runs.some(({ link }) => link)) return false;
  if (role === 'body' && DRAFT.test(text)) return true;
  const isLoneLine = standsAlone && role === 'body' && !text.includes('\n') && !endsClause(text);
  if (role !== 'author' && !isLoneLine) return false;
  if (isDate(text)) return true;
  // Beside another author, a byline would contradict the title page.
  const credited = text.split('\n').map(authorOfByline).find(Boolean);
  if (credited) return sameWords(credited, author);
  return !endsSentence(text) && !QUOTED_OR_LINKED.test(text) && !isAttribution(passage);
}

/** The date of "by Ann Lee, May 2021". */
function withoutByline(line: string): string {
  const name = authorOfByline(line);
  if (!name || !line.includes(name)) return line;
  return line.slice(line.indexOf(name) + name.length).replace(/^[\s.,·•|–—-]+/, '');
}
