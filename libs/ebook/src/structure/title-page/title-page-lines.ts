import { isOnlyText, STYLE } from '../../model/source/runs';
import { isDate } from '../../support/language/labels/dates';
import { matterOf } from '../../support/language/labels/matter';
import { endsSentence, startsLowerCase } from '../../support/typography';
import { isAttribution } from '../paragraphs/line-kinds';
import {
  type Container,
  hasRole,
  isPassage,
  isWhollyIn,
  type NormalizedBlock,
  type Passage,
  passagesIn,
  textLength,
} from '../paragraphs/passage';
import { isCopyrightLine } from './copyright';
import { type Byline, OTHER_CREDIT } from './find-byline';
import {
  hasOnlyDisplayLinesUnder,
  headingsAfter,
  headsText,
  leadsOn,
  levelOf,
  namesGenre,
  namesVolume,
  opensSection,
  opensText,
  sameWords,
} from './neighbours';
import type { TitleLine } from './title-lines';

const LONGEST_SUBTITLE = 120;
const LONGEST_BLURB = 1200;
const NOT_A_SUBTITLE = /^(?:for|to|by) |draft|version|\d{4}|https?:|@|^["“(]|(?: by|:)$/i;

/** The title, the byline, and the lines round them that belong to no section. */
export function linesOfPage(
  lines: TitleLine[],
  title: TitleLine[],
  byline: Byline | undefined,
  items: NormalizedBlock[],
): TitleLine[] {
  if (title.length === 0) return byline?.lines ?? [];
  const { page } = title[0];
  const credits = byline?.lines.filter((line) => line.page === page) ?? [];
  const positions = [...title, ...credits].map((line) => lines.indexOf(line));
  const isDisplayLine = ({ passage, centered, text, index }: TitleLine): boolean => {
    if (namesVolume(items, index)) return true;
    if (passage.role === 'body' && namesGenre(passage)) return true;
    if (isCopyrightLine(text) || opensSection(passage)) return false;
    if (isTextBox(items[index]) && holdsOnlyPhrases(items[index])) return true;
    if (passage.role === 'heading') {
      if (headsText(items, index)) return isLoneSmallHeading(items, index);
      return !namesPart(items, index, index > credits[0]?.index);
    }
    if (index === title[title.length - 1].index + 1 && isTagLine(items, index)) return true;
    return (
      passage.role === 'subtitle' ||
      passage.role === 'title' ||
      ((centered || isItalicPhrase(passage)) && !opensText(items, index))
    );
  };
  let end = Math.max(...positions) + 1;
  while (lines[end]?.page === page && isDisplayLine(lines[end])) end++;
  const own = lines.slice(Math.min(...positions), end);
  return own.filter(({ text }) => !isCopyrightLine(text));
}

/** A lone phrase between a marked title and a new page or a heading. */
function isTagLine(items: NormalizedBlock[], index: number): boolean {
  const [title, line, ...below] = items.slice(index - 1, index + 4);
  const next = below.find((item) => !hasRole(item, 'sceneBreak'));
  if (!hasRole(title, 'heading') && !hasRole(title, 'title')) return false;
  if (!hasRole(line, 'body') || !isPassage(next) || line.text.includes('\n')) return false;
  const isClosed = next.role === 'heading' || next.pageBreakBefore;
  const { text } = line;
  return !!isClosed && !startsLowerCase(text) && !endsSentence(text) && !NOT_A_SUBTITLE.test(text);
}

function isItalicPhrase(passage: Passage): boolean {
  const { text } = passage;
  return isWhollyIn(passage, STYLE.emphasis) && !endsSentence(text) && !NOT_A_SUBTITLE.test(text);
}

/** A heading right above the first chapter, with others like it above later ones. Alone, it must outrank them and follow the byline. */
function namesPart(items: NormalizedBlock[], index: number, followsByline: boolean): boolean {
  const { text } = items[index] as Passage;
  const level = levelOf(items[index] as Passage);
  const isOverChapter = (at: number): boolean => {
    const next = items[at + 1];
    return (
      isPassage(next) &&
      next.role === 'heading' &&
      levelOf(next) >= level &&
      opensSection(next) &&
      !namesVolume(items, at + 1)
    );
  };
  const isPeer = (item: NormalizedBlock): boolean =>
    isPassage(item) &&
    item.role === 'heading' &&
    levelOf(item) === level &&
    !opensSection(item) &&
    !sameWords(item.text, text);
  if (!isOverChapter(index)) return false;
  const chapter = items[index + 1] as Passage;
  const isLonePart =
    followsByline &&
    levelOf(chapter) > level &&
    !matterOf(chapter.text) &&
    !namesGenre(items[index]);
  return (
    isLonePart || items.some((item, at) => at > index + 1 && isPeer(item) && isOverChapter(at))
  );
}

/** A small heading under the title, before any of the chapters' rank, is a subtitle. */
function isLoneSmallHeading(items: NormalizedBlock[], index: number): boolean {
  const level = levelOf(items[index] as Passage);
  const [next] = headingsAfter(items, index);
  if (!next || levelOf(next) > level) return false;
  if (levelOf(next) === level) return opensSection(next) && hasOnlyDisplayLinesUnder(items, index);
  const below = items.slice(index + 1, items.indexOf(next));
  return below.length < 4 && (level > 2 || textLength(below) < LONGEST_BLURB / 2);
}

/** A line in the Subtitle style, or else the line close under the title. */
export function findSubtitle(
  page: TitleLine[],
  title: TitleLine[],
  byline: Byline | undefined,
): TitleLine | undefined {
  if (title.length === 0) return undefined;
  const under = page
    .slice(page.indexOf(title[title.length - 1]) + 1)
    .filter(({ text }) => !sameWords(text, title[0].text));
  const others = under.filter(
    (line) =>
      !byline?.lines.includes(line) &&
      !OTHER_CREDIT.test(line.text) &&
      !sameWords(line.text, byline?.name),
  );
  const [line] = others;
  const styled = others.find(({ passage }) => passage.role === 'subtitle');
  if (styled || !line || line !== under[0]) return styled;
  const { text, passage } = line;
  const isOther =
    text.length > LONGEST_SUBTITLE ||
    isAttribution(line) ||
    isDate(text) ||
    NOT_A_SUBTITLE.test(text);
  const isCut = others[1] !== undefined && (leadsOn(text) || /^\p{Ll}/u.test(others[1].text));
  return isOther || isCut || (endsSentence(text) && passage.role !== 'heading') ? undefined : line;
}

/** A marked title stays a heading too, over a whole story or over more than a few words about the book. */
export function headsStory(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  if (passage.role !== 'heading' || !opensText(items, index)) return false;
  const below = items.slice(index + 1);
  // A bold line straight under it heads the first chapter or scene itself.
  const [next] = below;
  if (isPassage(next) && isWhollyIn(next, STYLE.strong) && !endsSentence(next.text)) return false;
  const end = below.findIndex(
    (item) => isPassage(item) && (item.role === 'heading' || opensSection(item)),
  );
  return end < 0 || textLength(below.slice(0, end)) > LONGEST_BLURB;
}

/** Takes out the paragraphs that hold only repeated lines, and centres the rest. */
export function setLines(items: NormalizedBlock[], page: TitleLine[], repeated: TitleLine[]): void {
  const all = [...new Set([...page, ...repeated])];
  // With nothing after them, these lines are all the text that there is.
  const isWholeText = all.some(({ index }) => index === items.length - 1);
  for (const { passage, index } of all) {
    const count = new Set(repeated.filter((line) => line.passage === passage)).size;
    const isRepeated = count === passage.text.split('\n').length;
    if (isRepeated && !isWholeText && isOnlyText(passage.runs)) passage.leftOut ??= 'repeated';
    else if (!passage.listItem) passage.role = 'author';
    const holder = items[index];
    if (passagesIn([holder]).every(({ leftOut }) => leftOut)) holder.leftOut ??= 'repeated';
  }
}

/** A cover page's text boxes only place its lines, and are no sidebars. Later indexes move. */
export function dissolveTextBoxes(items: NormalizedBlock[], page: TitleLine[]): void {
  for (const index of [...new Set(page.map((line) => line.index))].reverse()) {
    const box = items[index];
    if (isTextBox(box) && !box.leftOut) items.splice(index, 1, ...box.cells.flat());
  }
}

function isTextBox(item: NormalizedBlock): item is Container {
  return !isPassage(item) && item.box === 'aside';
}

function holdsOnlyPhrases(box: NormalizedBlock): boolean {
  return passagesIn([box]).every(
    ({ text }) => text.length <= LONGEST_SUBTITLE && !endsSentence(text),
  );
}
