import { paragraph, shows, type SourceParagraph } from '../../../model/source/blocks';
import { textRun } from '../../../model/source/runs';
import { authorOfByline } from '../../../support/language/labels/bylines';
import { matterOf } from '../../../support/language/labels/matter';
import { describeName, isTitlePage, titleFromName } from '../plan/file-names';
import type { Plan } from '../plan/plan';
import { type Chapter, isHeading, levelOf, wordsOf } from './chapter';
import { firstShown, isLabelled, openingHeading, sameWords } from './own-title';

const LONGEST_OPENING_PAGE = 600;
const SECTION_NUMBER = /^(?:(?:scene|section) \w+|\d+\.\d+|\d+\.?$)/i;

/** Gives each file a heading at its depth in the book, with the file's other headings below it. */
export function arrangeHeadings(chapters: Chapter[], { source }: Plan, bookTitle?: string): void {
  if (source === 'joined') return titleJoinedFiles(chapters);
  if (source === 'names') nestByLevel(chapters);
  chapters.forEach((chapter, index) => {
    const { blocks } = chapter.source;
    const previous = chapters[index - 1];
    const mayBeTitlePage = index === 0 && (source === 'names' || isTitlePage(chapter.path ?? ''));
    if (mayBeTitlePage && markTitlePage(chapter, chapters, bookTitle)) return;
    const own = titleHeading(chapter, source);
    if (chapter.continues && !own) {
      if (previous?.path) blocks.unshift(paragraph([], 'sceneBreak'));
      return setLevels(chapter, undefined, false);
    }
    const heading = own ?? newHeading(nameOf(chapter));
    chapter.source.blocks = [heading, ...blocks.filter((block) => block !== heading)];
    heading.opens ??= chapter.opens;
    setLevels(chapter, heading, source === 'names' && own !== undefined);
  });
}

/** A chapter's folder needs no heading from its name if its first scene alone has one. */
export function withoutSpareHeadings(chapters: Chapter[]): Chapter[] {
  return chapters.filter((chapter, index) => {
    const [first, second] = chapters.slice(index + 1, index + 3);
    if (chapter.path || !first?.continues) return true;
    const [own, next] = [first, second].map((one) => one?.continues && openingHeading(one));
    if (!own || (next && levelOf(next) <= levelOf(own))) return true;
    Object.assign(first, { continues: false, depth: chapter.depth });
    return false;
  });
}

/** Leanpub and bookdown go by the headings' own levels. A file adds one only if it names itself. */
function titleJoinedFiles(chapters: Chapter[]): void {
  const headings = chapters.flatMap(({ source }) => source.blocks.filter(isHeading));
  const hasHeadings = headings.length > 0;
  if (headings.some(({ opens }) => opens === 'part')) {
    for (const heading of headings) if (levelOf(heading) > 1) heading.opens ??= 'section';
  }
  for (const chapter of chapters) {
    const { metadata, blocks } = chapter.source;
    const own = openingHeading(chapter);
    if ((own && levelOf(own) <= 1) || (hasHeadings && !metadata.title)) continue;
    blocks.unshift(newHeading(nameOf(chapter)));
  }
}

/** The opening heading, unless it is only the first of the file's sections. */
function titleHeading(chapter: Chapter, source: Plan['source']): SourceParagraph | undefined {
  const own = openingHeading(chapter);
  if (!own || isLabelled(wordsOf(own))) return own;
  const stated = chapter.source.metadata.title ?? (source === 'list' ? chapter.title : undefined);
  if (sameWords(wordsOf(own), stated)) return own;
  const peers = chapter.source.blocks.filter(
    (block) => block !== own && isHeading(block) && levelOf(block) <= levelOf(own),
  );
  const { kind, isMatter } = describeName(chapter.path ?? '');
  const isNamed = stated !== undefined || kind === 'chapter' || isMatter;
  // Under `#`, only a row of numbers such as "4.1" or "Scene 1" shows that they are sections.
  const areSections =
    peers.length > 0 &&
    (levelOf(own) > 1 || [own, ...peers].every((one) => SECTION_NUMBER.test(wordsOf(one))));
  return (chapter.source.metadata.title && levelOf(own) > 1) || (areSections && isNamed)
    ? undefined
    : own;
}

function setLevels(
  chapter: Chapter,
  top: SourceParagraph | undefined,
  mayHavePeers: boolean,
): void {
  const others = chapter.source.blocks.filter(isHeading).filter((block) => block !== top);
  const highest = others.reduce((least, block) => Math.min(least, levelOf(block)), Infinity);
  const isChapterFile =
    top &&
    (isLabelled(wordsOf(top), 'chapter') || describeName(chapter.path ?? '').kind === 'chapter');
  const arePeers =
    mayHavePeers &&
    top !== undefined &&
    highest <= levelOf(top) &&
    (!isChapterFile ||
      others.some((block) => isLabelled(wordsOf(block)) && levelOf(block) === highest));
  const level = chapter.depth + (top ? 1 : 0);
  for (const block of others) block.level = levelOf(block) - highest + level + (arePeers ? 0 : 1);
  if (!top) return;
  top.level = level;
  // A file is a chapter unless something says that it is a part, however long its sections are.
  const isPart =
    top.opens === 'part' ||
    isLabelled(wordsOf(top), 'part') ||
    describeName(chapter.path ?? '').kind === 'part';
  if (arePeers || isPart || others.some((block) => isLabelled(wordsOf(block), 'chapter'))) return;
  for (const block of others) block.opens ??= 'section';
}

/** A short page under `#`, before files that open with `##`, is a part that holds them. */
function nestByLevel(chapters: Chapter[]): void {
  let part: number | undefined;
  chapters.forEach((chapter, index) => {
    const own = openingHeading(chapter);
    if (own && part !== undefined && levelOf(own) <= part) part = undefined;
    if (part !== undefined) return void chapter.depth++;
    const next = chapters[index + 1];
    const below = next?.depth === chapter.depth ? openingHeading(next) : undefined;
    if (!own || !below || levelOf(below) <= levelOf(own) || matterOf(wordsOf(own))) return;
    const opensChapter = isHeading(firstShown(chapter.source.blocks, 2)[1]);
    if (isLabelled(wordsOf(own), 'chapter') || !(isShort(chapter) || opensChapter)) return;
    const isOnlyOne = chapters.every(
      (other) => other === chapter || levelOf(openingHeading(other) ?? below) > levelOf(own),
    );
    if (index === 0 && isOnlyOne && !isLabelled(wordsOf(own))) return void (own.role = 'title');
    part = levelOf(own);
    own.opens = 'part';
  });
}

function markTitlePage(chapter: Chapter, chapters: Chapter[], bookTitle?: string): boolean {
  const [first, ...rest] = firstShown(chapter.source.blocks, 4);
  if (first?.kind !== 'paragraph' || !chapter.path || chapters.length < 2) return false;
  const words = wordsOf(first);
  if (isLabelled(words) || matterOf(words)) return false;
  const hasByline = rest.some((block) => authorOfByline(wordsOf(block)));
  const isNamed = isTitlePage(chapter.path);
  if (!(
    first.role === 'title' ||
    isNamed ||
    (isShort(chapter) && (hasByline || sameWords(words, bookTitle)))
  )) {
    return false;
  }
  if (words !== '' && words.length <= 100 && !first.illustration) first.role = 'title';
  setLevels({ ...chapter, depth: 0 }, undefined, false);
  return true;
}

function isShort({ source }: Chapter): boolean {
  const shown = source.blocks.filter(shows);
  return shown.reduce((sum, block) => sum + wordsOf(block).length, 0) <= LONGEST_OPENING_PAGE;
}

function nameOf({ source, title, path = '' }: Chapter): string {
  return source.metadata.title ?? title ?? titleFromName(path);
}

function newHeading(title: string): SourceParagraph {
  return { ...paragraph([textRun(title)], 'heading'), level: 1 };
}
