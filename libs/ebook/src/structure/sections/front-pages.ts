import type { SectionKind } from '../../model/document';
import { STYLE } from '../../model/source/runs';
import { isAttribution } from '../blocks/quotations';
import type { Heading } from '../headings/heading';
import {
  isPassage,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
  passagesIn,
} from '../paragraphs/passage';
import { isCopyrightLine } from '../title-page/copyright';

const DEDICATION =
  /^(?:(?:this (?:book|novel|story|work|one) is )?(?:\p{L}+ly )?dedicated to|in (?:loving )?memor(?:y|iam)|(?:for|to) (?!the reader|be )|für |pour |para |à |a (?:mi|mis|ma|mes|mon|mia|mio|minha|meu) |voor |till |dla |посвящается|(?:谨以此书)?献给|獻給)/iu;
const LONGEST_DEDICATION = 400;
const LONGEST_EPIGRAPH = 900;
const LONGEST_COPYRIGHT_PARAGRAPH = 900;
/** Text with no heading before the first chapter is a chapter itself from this length. */
const LONGEST_FRONT_PAGE = 6000;
const MOST_FRONT_PARAGRAPHS = 120;

interface Page {
  index: number;
  kind?: SectionKind;
  items: NormalizedBlock[];
}

/** Adds a start for each page that has no heading: before the first chapter, and at the very end. */
export function withUntitledPages(items: NormalizedBlock[], headings: Heading[]): Heading[] {
  const hasBody = headings.some(({ role }) => role === 'chapter' || role === 'part');
  const untitled = ({ index, kind }: Page, role: Heading['role']): Heading => ({
    index,
    span: 0,
    runs: [],
    lineCount: 0,
    level: 0,
    depth: 0,
    role,
    kind,
  });
  const opening = pagesOf(items, 0, headings[0]?.index ?? items.length, hasBody);
  const story = hasBody ? -1 : opening.findLastIndex(({ kind }) => !kind);
  const added = opening.map((page, at) => {
    const isStory = hasBody
      ? isLongProse(page) && headings[0].role !== 'frontmatter'
      : at === (story < 0 ? opening.length - 1 : story);
    if (isStory) return untitled({ ...page, kind: undefined }, 'chapter');
    return untitled(page, !hasBody && at > story && story >= 0 ? 'backmatter' : 'frontmatter');
  });
  headings.forEach((heading, at) => {
    const isShortPage = /^(?:copyright|dedication|epigraph|contents)$/.test(heading.kind ?? '');
    const isLast = at === headings.length - 1;
    if (!isShortPage && !isLast) return;
    const end = headings[at + 1]?.index ?? items.length;
    const start = isShortPage
      ? heading.index + heading.span
      : Math.max(heading.index + heading.span, end - 12);
    for (const page of pagesOf(items, start, end, true).slice(1)) {
      const [first] = page.items;
      const startsPage = isPassage(first) && first.pageBreakBefore;
      if (startsPage && (isShortPage ? page.kind !== heading.kind : page.kind === 'copyright')) {
        added.push(
          untitled(page, isShortPage && heading.role !== 'chapter' ? heading.role : 'backmatter'),
        );
      }
    }
  });
  return [...added, ...headings].sort((a, b) => a.index - b.index);
}

/** Cuts at page breaks, and where a paragraph is plainly of another kind than the one above. */
function pagesOf(items: NormalizedBlock[], start: number, end: number, isFront: boolean): Page[] {
  const pages: Page[] = [];
  let isInStory = false;
  let pageBreak = false;
  for (let index = start; index < end; index++) {
    const item = items[index];
    pageBreak ||= isPassage(item) && (!!item.pageBreakBefore || item.role === 'sceneBreak');
    if (item.leftOut || (isPassage(item) && item.role === 'sceneBreak')) continue;
    const page = pages.at(-1);
    const kind: SectionKind | undefined = isInStory
      ? undefined
      : kindAt(items, index, end, page, pageBreak);
    const isHardBreak = pageBreak && isPassage(item) && item.pageBreakBefore;
    if (
      !page ||
      (!isInStory && (kind !== page.kind || isHardBreak)) ||
      (isInStory && isFront && isHardBreak && isCopyrightLine(item.text))
    ) {
      pages.push({ index, kind: isInStory ? 'copyright' : kind, items: [item] });
    } else page.items.push(item);
    isInStory ||=
      (!kind &&
        lengthOf([item]) > LONGEST_DEDICATION / 2 &&
        (!isFront || pages[pages.length - 1].items.length > 3)) ||
      index - start > MOST_FRONT_PARAGRAPHS;
    pageBreak = false;
  }
  return pages;
}

function kindAt(
  items: NormalizedBlock[],
  index: number,
  end: number,
  page: Page | undefined,
  afterBreak: boolean,
): SectionKind | undefined {
  const item = items[index];
  const length = lengthOf([item]);
  const isNear = (at: number): boolean =>
    at < end && !(isPassage(items[at]) && items[at].pageBreakBefore);
  const isAlone = !isNear(index + 1) || !isNear(index + 2) || !isNear(index + 3);
  if (!isPassage(item)) {
    const lines = passagesIn([item]);
    if (lines.some(({ text }) => isCopyrightLine(text))) return 'copyright';
    const isCredited = lines.length > 0 && isAttribution(lines[lines.length - 1]);
    return item.box === 'quote' &&
      length < LONGEST_EPIGRAPH &&
      (isCredited || (isAlone && end < items.length))
      ? 'epigraph'
      : undefined;
  }
  const { text } = item;
  const goesOn = afterBreak ? undefined : page?.kind;
  if (isCopyrightLine(text) && length < LONGEST_COPYRIGHT_PARAGRAPH * 2) return 'copyright';
  if (goesOn === 'epigraph' && isAttribution(item)) return goesOn;
  const credit =
    [1, 2, 3, 4, 5, 6].findIndex(
      (ahead) => !isNear(index + ahead) || isCredit(items[index + ahead]),
    ) + 1;
  const quoted = items.slice(index, index + credit);
  const isCredited = credit > 0 && isNear(index + credit) && lengthOf(quoted) < LONGEST_EPIGRAPH;
  const isSetOff = item.align === 'center' || isWhollyIn(item, STYLE.emphasis);
  const dedicates =
    DEDICATION.test(text) &&
    length < LONGEST_DEDICATION &&
    !(isCredited && credit === 1 && goesOn !== 'copyright' && length > 60);
  if (
    dedicates &&
    (isSetOff || (end < items.length && (isAlone || length < 100))) &&
    !/permission|information|inquir|@|www\./i.test(text)
  )
    return 'dedication';
  const isOneQuotation = quoted
    .slice(1)
    .every(
      (line) =>
        isPassage(line) &&
        line.blankBefore === 0 &&
        !DEDICATION.test(line.text) &&
        !/^["“]/.test(line.text),
    );
  if (isCredited && isOneQuotation && (goesOn !== 'copyright' || credit === 1)) return 'epigraph';
  if (goesOn === 'copyright')
    return length < 120 ||
      (end < items.length &&
        length < LONGEST_COPYRIGHT_PARAGRAPH &&
        /licen|publish|reproduc|fiction|rights|edition|author/i.test(text))
      ? goesOn
      : undefined;
  if (goesOn && length < LONGEST_DEDICATION / 2 && (isSetOff || end < items.length)) return goesOn;
  const isMotto =
    item.role === 'quote' || isWhollyIn(item, STYLE.emphasis) || /^["“].*["”]$/s.test(text);
  return isMotto &&
    isAlone &&
    end < items.length &&
    length > 20 &&
    length < LONGEST_EPIGRAPH &&
    (afterBreak || item.role === 'quote')
    ? 'epigraph'
    : undefined;
}

function isCredit(item: NormalizedBlock): item is Passage {
  return isPassage(item) && isAttribution(item);
}

function lengthOf(items: NormalizedBlock[]): number {
  return passagesIn(items).reduce((sum, { text }) => sum + text.length, 0);
}

function isLongProse({ items }: Page): boolean {
  return (
    lengthOf(items.filter((item) => isPassage(item) && item.text.length > 200)) > LONGEST_FRONT_PAGE
  );
}
