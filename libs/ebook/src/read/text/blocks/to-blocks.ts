import { median } from '../../../support/statistics';
import { endsSentence } from '../../../support/typography';
import type { Block, Inline, Paragraph } from '../../../model/document';
import { isRule } from '../layout/lines';
import type { Passage } from '../layout/passages';
import { inlinesOf, inlinesOfLines, withStageDirections } from './inline-marks';
import { findSpeakers, speechOf } from './speeches';
import { linesAreParagraphs, verseBlock, verseEnd } from './verse';

/** The habits of one manuscript, which decide what its lines mean. */
export interface TextConventions {
  linesAreParagraphs: boolean;
  usualGap: number;
  speakers: Set<string>;
}

/** A block, and how many passages went into it. */
type Reading = [block: Block, used: number];

const GAP_SAMPLE = 2000;
const QUOTE_INDENT = 2;
const SUBHEADING_LEVEL = 3;

export function habitsOf(passages: Passage[]): TextConventions {
  const sample = passages.slice(0, GAP_SAMPLE);
  const gaps = sample.map(({ blankBefore }) => blankBefore).filter(Boolean);
  const tight = linesAreParagraphs(passages);
  return {
    linesAreParagraphs: tight,
    usualGap: tight && gaps.length < sample.length / 5 ? 0 : median(gaps),
    speakers: findSpeakers(passages),
  };
}

export function toBlocks(passages: Passage[], habits: TextConventions): Block[] {
  const blocks: Block[] = [];
  for (let at = 0; at < passages.length;) {
    const [block, used] = readSpeech(passages, at, habits) ??
      readVerse(passages, at, habits) ?? [singleBlock(passages[at], habits), 1];
    const previous = blocks.at(-1);
    if (previous && isPause(previous, block, passages[at - 1], passages[at], habits))
      blocks.push({ kind: 'sceneBreak' });
    if (block.kind === 'quote' && previous?.kind === 'quote') previous.blocks.push(...block.blocks);
    else if (block.kind !== 'sceneBreak' || previous?.kind !== 'sceneBreak') blocks.push(block);
    at += used;
  }
  return blocks;
}

export function subheading(text: string): Block {
  return { kind: 'heading', level: SUBHEADING_LEVEL, content: inlinesOf(text) };
}

function singleBlock(
  { text, indent, laterIndent = 0, centered, underline }: Passage,
  { speakers }: TextConventions,
): Block {
  if (isRule(text)) return { kind: 'sceneBreak' };
  if (underline) return subheading(text);
  const content = inlinesOf(text);
  const paragraph: Paragraph = {
    kind: 'paragraph',
    content: speakers.size > 0 ? withStageDirections(content) : content,
  };
  if (centered || /^\[(?:Illustration|Picture)/.test(text)) paragraph.align = 'center';
  return indent >= QUOTE_INDENT && laterIndent >= QUOTE_INDENT
    ? { kind: 'quote', blocks: [paragraph] }
    : paragraph;
}

function readVerse(
  passages: Passage[],
  start: number,
  habits: TextConventions,
): Reading | undefined {
  const end = verseEnd(passages, start, habits.linesAreParagraphs);
  return end > start ? [verseBlock(passages.slice(start, end)), end - start] : undefined;
}

/** A speech takes the lines close under it, and the next paragraph when the name stands alone. */
function readSpeech(
  passages: Passage[],
  start: number,
  { speakers }: TextConventions,
): Reading | undefined {
  const speech = speechOf(passages[start].text, speakers);
  if (!speech) return undefined;
  const lines = speech.words ? [speech.words] : [];
  let end = start + 1;
  for (; end < passages.length && (passages[end].blankBefore === 0 || lines.length === 0); end++) {
    const { text } = passages[end];
    if (isRule(text) || speechOf(text, speakers)) break;
    lines.push(text);
  }
  if (lines.length === 0) return undefined;
  const content = inlinesOfLines(lines).flatMap((line, at): Inline[] =>
    at > 0 ? [{ kind: 'lineBreak' }, ...line] : line,
  );
  return [
    { kind: 'paragraph', speaker: speech.speaker, content: withStageDirections(content) },
    end - start,
  ];
}

/** Much more room than usual between two paragraphs of prose is a scene break. */
function isPause(
  before: Block,
  after: Block,
  last: Passage,
  next: Passage,
  { usualGap }: TextConventions,
): boolean {
  if (next.blankBefore <= usualGap * 2) return false;
  const areProse = [before, after].every((block) => block.kind === 'paragraph' && !block.align);
  return areProse && endsSentence(last.text) && endsSentence(next.text);
}
