import { kindOfHeading, matterOf, speaksOfTheBook } from '../../support/language/labels/matter';
import { parseLabel } from '../../support/language/labels/parse-label';
import { sizeOf } from '../headings/typed-headings';
import { type NormalizedBlock, type Passage, passagesIn, textLength } from '../paragraphs/passage';
import { isShortPage } from '../sections/page-kinds';
import type { Byline } from './find-byline';
import {
  hasOnlyDisplayLinesUnder,
  headingsAfter,
  headsText,
  isFollowedByProse,
  levelOf,
  namesVolume,
  opensSection,
  sameWords,
} from './neighbours';
import { LARGE, MOST_LINES_ABOVE_BYLINE, type TitleLine } from './title-lines';

/** The manuscript's first heading, and those that follow it. */
interface FirstHeading {
  items: NormalizedBlock[];
  line: TitleLine;
  later: Passage[];
  /** The later headings of its rank or a higher one. */
  peers: Passage[];
}

const FRONT_PAGE_WITHIN = 8;
const MOST_PEERS = 60;
const LONGEST_BLURB = 600;
const SHORTEST_CHAPTER = 2000;
const LONGEST_NOTE_ON_THE_BOOK = 4000;
const NAMES_THE_BOOK = /\bthis (?:book|novel|novella|collection|is a work of fiction)\b|©/i;

/** Any one of these makes the first heading the book's title and not its first chapter. */
const SIGNS = [
  outranksTheChapters,
  isLargerThanItsPeers,
  precedesFrontPage,
  hasSubtitle,
  headsNoChapter,
  headsBlurb,
];

export function markedTitle(
  lines: TitleLine[],
  items: NormalizedBlock[],
  byline: Byline | undefined,
): TitleLine | undefined {
  const line = lines.find(({ passage }) => passage.role === 'heading');
  if (!line || opensSection(line.passage) || items[line.index] !== line.passage) return undefined;
  const [credit] = byline?.lines ?? [];
  const above = lines.filter(({ index }) => index < line.index);
  const followsTitlePage = above.some(
    ({ scale, index }) =>
      scale > Math.max(line.scale, LARGE) || (credit?.index < line.index && index < credit.index),
  );
  if (followsTitlePage) return undefined;
  const distance = credit?.page === line.page ? credit.index - line.index : -1;
  if (distance >= 0 && distance <= MOST_LINES_ABOVE_BYLINE) return line;
  const later = headingsAfter(items, line.index);
  const peers = later.filter((heading) => levelOf(heading) <= levelOf(line.passage));
  return SIGNS.some((sign) => sign({ items, line, later, peers })) ? line : undefined;
}

/** Only pages such as "About the Author", and the title's own second line, share its rank. */
function outranksTheChapters({ items, line, later, peers }: FirstHeading): boolean {
  const isNumbered = ({ text }: Passage): boolean => parseLabel(text)?.kind === 'chapter';
  // Chapter files that were joined into one may each have their own level.
  const isOverChapter = later[0] === items[line.index + 1] && !!later[0] && isNumbered(later[0]);
  const isChapter = (heading: Passage): boolean =>
    !(isOverChapter && isNumbered(heading)) &&
    !matterOf(heading.text) &&
    !sameWords(heading.text, line.text) &&
    (heading !== items[line.index + 1] || opensSection(heading));
  if (peers.some(isChapter)) return false;
  return (
    peers.length === 0 || later.length > peers.length || hasOnlyDisplayLinesUnder(items, line.index)
  );
}

/** It has no text of its own, and larger type than any other heading. */
function isLargerThanItsPeers({ items, line, later }: FirstHeading): boolean {
  const size = sizeOf(line.passage);
  return (
    hasOnlyDisplayLinesUnder(items, line.index) &&
    later.every((heading) => sizeOf(heading) * LARGE <= size)
  );
}

/** A subtitle and a series may stand between them, as headings with no text. */
function precedesFrontPage({ items, line, later }: FirstHeading): boolean {
  const isDisplayLine = (heading: Passage, at: number): boolean =>
    heading === items[line.index + at + 1] &&
    (!opensSection(heading) || namesVolume(items, line.index + at + 1));
  const next = later.find((heading, at) => !isDisplayLine(heading, at));
  if (!next) return false;
  const kind = kindOfHeading(next.text);
  return (
    (isShortPage(kind) || kind === 'colophon') &&
    items.indexOf(next) - line.index < FRONT_PAGE_WITHIN
  );
}

/** A much smaller heading stands under it, with no text of its own. */
function hasSubtitle({ items, line, later: [next] }: FirstHeading): boolean {
  if (!next || next !== items[line.index + 1] || opensSection(next)) return false;
  return levelOf(next) > levelOf(line.passage) + 1 && !headsText(items, line.index + 1);
}

/** It has a few short lines under it at most, unlike the headings that follow. A poem has no prose after it. */
function headsNoChapter({ items, line, later: [next], peers }: FirstHeading): boolean {
  if (!next || !hasOnlyDisplayLinesUnder(items, line.index)) return false;
  if (next !== peers[0]) return kindOfHeading(next.text) !== undefined && peers.some(opensSection);
  if (opensSection(next)) return true;
  const isEmpty = (heading: Passage): boolean => !headsText(items, items.indexOf(heading));
  const namesPart = next === items[line.index + 1] && peers.slice(1, MOST_PEERS).some(isEmpty);
  return !namesPart && isFollowedByProse(items, items.indexOf(next));
}

/** It has only some words about the book under it, and the book itself begins at the next heading of its rank. */
function headsBlurb({ items, line, peers }: FirstHeading): boolean {
  if (peers.length < 2 || speaksOfTheBook(line.text)) return false;
  const [first, second, third] = peers.slice(0, 3).map((peer) => items.indexOf(peer));
  const below = items.slice(line.index + 1, first);
  const blurb = textLength(below);
  if (!opensSection(peers[0])) {
    const chapters = [items.slice(first, second), items.slice(second, third)];
    return (
      blurb > 0 &&
      blurb <= LONGEST_BLURB / 2 &&
      chapters.every((chapter) => textLength(chapter) >= SHORTEST_CHAPTER)
    );
  }
  if ((parseLabel(peers[0].text)?.number ?? 1) > 1 || matterOf(peers[0].text) === 'back')
    return false;
  const namesTheBook = passagesIn(below).some(({ text }) => NAMES_THE_BOOK.test(text));
  return blurb <= (namesTheBook ? LONGEST_NOTE_ON_THE_BOOK : LONGEST_BLURB);
}
