import type { SectionKind } from '../../model/document';
import { STYLE } from '../../model/source/runs';
import { kindOfHeading } from '../../support/language/labels/matter';
import { isAttribution } from '../paragraphs/line-kinds';
import {
  type Container,
  isPassage,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
  passagesIn,
  textLength,
} from '../paragraphs/passage';
import { isCopyrightLine } from '../title-page/copyright';

/** Where a paragraph of the front matter stands. */
export interface Surroundings {
  /** The kind of the page that it would continue. */
  above?: SectionKind;
  /** The next few blocks of its page. */
  below: NormalizedBlock[];
  /** It is the first thing after a page break or a rule. */
  followsBreak: boolean;
  /** False where the text has no headings, so that any paragraph may be the story's first. */
  chaptersFollow: boolean;
}

const DEDICATES =
  /^(?:(?:this (?:book|novel|story|work|one) is |I )?(?:\p{L}+ly )?dedicated? (?:this \p{L}+ )?to|(?:\p{L}+, )?this (?:book|novel|one)(?: is|['’]s) for|in (?:loving )?memor(?:y|iam)|(?:for|to) (?!the reader|be )|for$|für |pour |para |à |a (?:mi|mis|ma|mes|mon|mia|mio|minha|meu) |voor |till |dla |посвящается|(?:谨以此书)?[献獻][给給])/iu;
const ADVERTISES = /permission|information|inquir|@|www\./i;
const LEGAL_WORDS =
  /licen|publish|reproduc|fiction|rights|edition|author|trademark|liab|permission|disclaim/i;
const SHORT_LINE = 120;
const LONGEST_DEDICATION = 400;
const LONGEST_EPIGRAPH = 900;
const LONGEST_NOTICE = 1800;

/** Such a page holds no sections, and ends at the next page break. */
export function isShortPage(kind: SectionKind | undefined): boolean {
  return (
    kind === 'contents' || kind === 'copyright' || kind === 'dedication' || kind === 'epigraph'
  );
}

/** The page to which a paragraph with no heading over it belongs, if its words or its look tell. */
export function kindOfParagraph(
  item: NormalizedBlock,
  place: Surroundings,
): SectionKind | undefined {
  if (!isPassage(item)) return kindOfBox(item, place);
  const { above, chaptersFollow } = place;
  const { length } = item.text;
  if (isCopyrightLine(item.text) && length < LONGEST_NOTICE) return 'copyright';
  if (opensCopyrightPage(item, place)) return 'copyright';
  if (above === 'copyright' && length < SHORT_LINE && place.below.some(isNotice)) return above;
  if (chaptersFollow && kindOfHeading(item.text) === 'dedication') return 'dedication';
  if (above === 'epigraph' && isAttribution(item)) return above;
  const credit = linesToAttribution(item, place);
  if (isDedication(item, place) && !(credit === 1 && length > SHORT_LINE / 2)) return 'dedication';
  if (credit > 0 && (!above || above === 'epigraph' || credit === 1 || isSetOff(item)))
    return 'epigraph';
  if (above === 'copyright') {
    if (isMotto(item) && chaptersFollow && place.below.length === 0 && !LEGAL_WORDS.test(item.text))
      return 'epigraph';
    const isImprint = chaptersFollow
      ? length < SHORT_LINE
      : length < SHORT_LINE && !/[.!?"”]$/.test(item.text);
    return isImprint || (length < LONGEST_NOTICE && LEGAL_WORDS.test(item.text))
      ? above
      : undefined;
  }
  if (above === 'dedication' && /^["“].{20,}["”]$/s.test(item.text) && chaptersFollow)
    return 'epigraph';
  if (above && length < LONGEST_DEDICATION / 2 && (isSetOff(item) || chaptersFollow)) return above;
  const standsAlone = chaptersFollow && place.below.length < 3 && place.followsBreak;
  return standsAlone && isMotto(item) ? 'epigraph' : undefined;
}

/** The publisher or a disclaimer may stand above the notice itself. */
function opensCopyrightPage({ text }: Passage, { below, followsBreak }: Surroundings): boolean {
  return (
    followsBreak &&
    text.length < LONGEST_NOTICE &&
    /^published by|\bfictitious|^disclaimer/i.test(text) &&
    below.some(isNotice)
  );
}

function isNotice(item: NormalizedBlock): boolean {
  return isPassage(item) && isCopyrightLine(item.text);
}

function kindOfBox(
  box: Container,
  { below, chaptersFollow }: Surroundings,
): SectionKind | undefined {
  const lines = passagesIn([box]);
  if (lines.some(({ text }) => isCopyrightLine(text))) return 'copyright';
  if (box.box !== 'quote' || lines.length === 0 || textLength(lines) > LONGEST_EPIGRAPH)
    return undefined;
  const lastLine = lines[lines.length - 1].text.split('\n').at(-1) ?? '';
  if (isAttribution({ text: lastLine.trim() }) || (isPassage(below[0]) && isAttribution(below[0])))
    return 'epigraph';
  if (!chaptersFollow) return undefined;
  if (DEDICATES.test(lines[0].text)) return 'dedication';
  return below.length < 3 ? 'epigraph' : undefined;
}

function isDedication(line: Passage, { below, chaptersFollow }: Surroundings): boolean {
  const { text } = line;
  if (text.length > LONGEST_DEDICATION || !DEDICATES.test(text) || ADVERTISES.test(text))
    return false;
  return isSetOff(line) || (chaptersFollow && (below.length < 3 || text.length < SHORT_LINE));
}

/** How many blocks down the name stands that makes a quotation of this one; 0 if there is none. */
function linesToAttribution(first: Passage, { below }: Surroundings): number {
  // The dashes under a colon, or under another dash, are a list's.
  if (first.text.endsWith(':') || /^[-–—] /.test(first.text)) return 0;
  if (
    first.text.includes('\n') &&
    isAttribution({ text: first.text.split('\n').at(-1)?.trim() ?? '' })
  )
    return 1;
  const count = below.findIndex((item) => isPassage(item) && isAttribution(item));
  const rest = below.slice(0, Math.max(count, 0));
  const isNextLine = (item: NormalizedBlock): boolean =>
    isPassage(item) &&
    item.blankBefore === 0 &&
    !DEDICATES.test(item.text) &&
    !/^["“]/.test(item.text);
  const isOneQuotation = rest.every(isNextLine) && textLength([first, ...rest]) < LONGEST_EPIGRAPH;
  return count >= 0 && isOneQuotation ? count + 1 : 0;
}

function isSetOff(line: Passage): boolean {
  return line.align === 'center' || isWhollyIn(line, STYLE.emphasis);
}

function isMotto(line: Passage): boolean {
  const { role, text } = line;
  const isQuoted =
    role === 'quote' || isWhollyIn(line, STYLE.emphasis) || /^["“].*["”]$/s.test(text);
  return isQuoted && text.length > 20 && text.length < LONGEST_EPIGRAPH;
}
