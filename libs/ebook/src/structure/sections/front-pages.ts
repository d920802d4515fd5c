import type { SectionKind } from '../../model/document';
import { parseLabel } from '../../support/language/labels/parse-label';
import { type Heading, untitledStart } from '../headings/heading';
import { hasRole, type NormalizedBlock, startsPage, textLength } from '../paragraphs/passage';
import { isCopyrightLine } from '../title-page/copyright';
import { isShortPage, kindOfParagraph } from './page-kinds';

interface Page {
  index: number;
  kind?: SectionKind;
  items: NormalizedBlock[];
}

/** Prose with no heading before the first chapter is a chapter itself from this length. */
const LONGEST_FRONT_PAGE = 6000;
const PARAGRAPH_OF_PROSE = 200;
const MOST_FRONT_PARAGRAPHS = 120;
const MOST_CLOSING_PARAGRAPHS = 12;

/** Adds a start for each page that has no heading: at the front of the book, and at its very end. */
export function withUntitledPages(items: NormalizedBlock[], headings: Heading[]): Heading[] {
  const added = openingPages(items, headings);
  headings.forEach((heading, at) => {
    const start = heading.index + heading.span;
    const end = headings[at + 1]?.index ?? items.length;
    if (isShortPage(heading.kind)) {
      const role = heading.role === 'chapter' ? 'backmatter' : heading.role;
      for (const {
        index,
        kind,
        items: [first],
      } of pagesOf(items, start, end, true).slice(1)) {
        if (startsPage(first) && kind !== heading.kind)
          added.push(untitledStart(index, role, kind));
      }
    } else if (end === items.length && heading.role !== 'backmatter') {
      const index = closingNotice(items, start);
      if (index) added.push(untitledStart(index, 'backmatter', 'copyright'));
    }
  });
  return [...added, ...headings].sort((a, b) => a.index - b.index);
}

/** Where a copyright page begins after the last section: on a new page, or as the very last lines. */
function closingNotice(items: NormalizedBlock[], start: number): number | undefined {
  const isNotice = (item: NormalizedBlock): boolean =>
    hasRole(item, 'body') && item.text.length < PARAGRAPH_OF_PROSE && isCopyrightLine(item.text);
  return [items.findLastIndex(startsPage), items.findLastIndex((item) => !isNotice(item)) + 1].find(
    (index) =>
      index > start &&
      index >= items.length - MOST_CLOSING_PARAGRAPHS &&
      pagesOf(items, index, items.length, true)[0]?.kind === 'copyright',
  );
}

function openingPages(items: NormalizedBlock[], headings: Heading[]): Heading[] {
  const hasChapters = headings.some(({ role }) => role === 'chapter' || role === 'part');
  const pages = pagesOf(items, 0, headings[0]?.index ?? items.length, hasChapters);
  const startsAtTwo =
    headings[0]?.role === 'chapter' && parseLabel(headings[0].label ?? '')?.number === 2;
  const isStory = (page: Page, at: number): boolean => {
    if (!hasChapters) return at === pages.length - 1;
    const prose = page.items.filter((item) => textLength([item]) > PARAGRAPH_OF_PROSE);
    if (startsAtTwo && prose.length > 0 && at === pages.length - 1) return true;
    return textLength(prose) > LONGEST_FRONT_PAGE && headings[0].role !== 'frontmatter';
  };
  return pages.map((page, at) =>
    isStory(page, at)
      ? untitledStart(page.index, 'chapter')
      : untitledStart(page.index, 'frontmatter', page.kind),
  );
}

/**
 * Cuts at page breaks, and where a paragraph is plainly of another kind than the one above.
 * Once running prose has begun, the rest is one page.
 */
function pagesOf(
  items: NormalizedBlock[],
  start: number,
  end: number,
  chaptersFollow: boolean,
): Page[] {
  const pages: Page[] = [];
  let prose = 0;
  let followsBreak = true;
  for (let index = start; index < end; index++) {
    const item = items[index];
    followsBreak ||= startsPage(item) || hasRole(item, 'sceneBreak');
    if (item.leftOut || hasRole(item, 'sceneBreak')) continue;
    let page = pages.at(-1);
    if (!page || (prose < (chaptersFollow ? 4 : 1) && index - start < MOST_FRONT_PARAGRAPHS)) {
      const ahead = items.slice(index + 1, Math.min(end, index + 8));
      const pageEnd = ahead.findIndex((next) => startsPage(next) || hasRole(next, 'sceneBreak'));
      const below = ahead
        .slice(0, pageEnd < 0 ? undefined : pageEnd)
        .filter(({ leftOut }) => !leftOut);
      const kind = kindOfParagraph(item, {
        above: followsBreak ? undefined : page?.kind,
        below,
        followsBreak,
        chaptersFollow,
      });
      if (!page || kind !== page.kind || startsPage(item))
        pages.push((page = { index, kind, items: [] }));
      if (!kind && textLength([item]) > PARAGRAPH_OF_PROSE / (chaptersFollow ? 1 : 2)) prose++;
    }
    page.items.push(item);
    followsBreak = false;
  }
  return pages;
}
