import {
  hasRole,
  shows,
  type SourceBlock,
  type SourceParagraph,
  USUAL_POINTS,
} from '../../../model/source/blocks';
import { hasWords, sharedStyles, STYLE } from '../../../model/source/runs';
import { matterOf } from '../../../support/language/labels/matter';
import { parseLabel } from '../../../support/language/labels/parse-label';
import { endsClause, endsSentence } from '../../../support/typography';
import { titleFromName } from '../plan/file-names';
import { type Chapter, isHeading, levelOf, wordsOf } from './chapter';

const LONGEST_TITLE = 100;
const LONGEST_PLAIN_TITLE = 60;
/** A picture or a date may stand above the heading. */
const MOST_BLOCKS_ABOVE = 2;

/** The heading with which a file opens. */
export function openingHeading({ source }: Chapter): SourceParagraph | undefined {
  const opening = firstShown(source.blocks, MOST_BLOCKS_ABOVE + 1);
  const index = opening.findIndex(isHeading);
  if (index < 0) return undefined;
  const heading = opening[index] as SourceParagraph;
  const isSlight = (block: SourceBlock): boolean =>
    wordsOf(block).length <= LONGEST_PLAIN_TITLE && !endsSentence(wordsOf(block));
  return opening.slice(0, index).every(isSlight) && (index === 0 || levelOf(heading) <= 1)
    ? heading
    : undefined;
}

/** Makes headings of the titles that were typed as ordinary lines, or set in a word processor's Title style. */
export function markTypedTitles(chapters: Chapter[]): void {
  const untitled = chapters.filter((chapter) => chapter.path && !openingHeading(chapter));
  const plain = untitled.filter(({ source }) => couldBeTitle(firstShown(source.blocks, 1)[0]));
  const isConvention = plain.length >= Math.max(untitled.length * 0.75, 2);
  for (const chapter of untitled) {
    const { blocks } = chapter.source;
    const [first, second, third] = firstShown(blocks, 3);
    markChapterLines(blocks);
    if (
      !isLine(first) ||
      !(
        isHeading(first) ||
        isTitleLine(first, chapter, third ?? second) ||
        (isConvention && couldBeTitle(first))
      )
    )
      continue;
    Object.assign(first, { role: 'heading', level: 1 });
    const isBareLabel =
      parseLabel(wordsOf(first))?.title === undefined && isLabelled(wordsOf(first));
    if (isBareLabel && third && isLine(second) && couldBeTitle(second)) second.role = 'subtitle';
  }
}

export function isLabelled(text: string, ...kinds: string[]): boolean {
  const label = parseLabel(text);
  const wanted = kinds.length > 0 ? kinds : ['chapter', 'part'];
  return label !== undefined && !label.doubtful && wanted.includes(label.kind);
}

export function sameWords(a: string, b = ''): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return letters(a) !== '' && letters(a) === letters(b);
}

export function firstShown(blocks: SourceBlock[], count: number): SourceBlock[] {
  const shown: SourceBlock[] = [];
  for (const block of blocks) if (shows(block) && shown.push(block) === count) break;
  return shown;
}

/** A file may hold several chapters, each under a plain line such as "Chapter 4". */
function markChapterLines(blocks: SourceBlock[]): void {
  if (blocks.some(isHeading)) return;
  const lines = blocks.filter((block) => isLine(block) && isLabelled(wordsOf(block), 'chapter'));
  const shown = blocks.filter(shows);
  // With next to nothing between them, they are a list of contents.
  if (lines.length < 2 || shown.length < lines.length * 2) return;
  for (const line of lines) Object.assign(line, { role: 'heading', level: 1 });
}

function isTitleLine(
  line: SourceParagraph,
  { path = '', title }: Chapter,
  text: SourceBlock | undefined,
): boolean {
  const words = wordsOf(line);
  if (line.role === 'title' || isLabelled(words) || matterOf(words)) return true;
  if (sameWords(words, title) || sameWords(words, titleFromName(path))) return true;
  const sizeOf = (block: SourceBlock | undefined): number =>
    (block?.kind === 'paragraph' && block.runs.find(hasWords)?.size) || USUAL_POINTS;
  const standsOut =
    line.align === 'center' ||
    (sharedStyles(line.runs) & STYLE.strong) !== 0 ||
    sizeOf(line) > sizeOf(text) * 1.15;
  return standsOut && couldBeTitle(line);
}

function couldBeTitle(block: SourceBlock | undefined): boolean {
  const words = wordsOf(block);
  return (
    isLine(block) &&
    words.length <= LONGEST_PLAIN_TITLE &&
    /^[\p{L}\p{N}]/u.test(words) &&
    !endsClause(words) &&
    !/[.。"”]$/.test(words)
  );
}

function isLine(block: SourceBlock | undefined): block is SourceParagraph {
  const words = wordsOf(block);
  const mayBe = hasRole(block, 'body') || hasRole(block, 'title') || hasRole(block, 'heading');
  return (
    mayBe && !block.listItem && !block.illustration && words !== '' && words.length <= LONGEST_TITLE
  );
}
