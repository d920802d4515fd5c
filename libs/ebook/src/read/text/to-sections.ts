import type { FoundHeading, Outline } from '../../structure/headings/find-sections';
import { splitRuns } from '../../support/statistics';
import type { Block, Inline, Section } from '../../model/document';
import { inlinesOf } from './blocks/inline-marks';
import { habitsOf, subheading, toBlocks } from './blocks/to-blocks';
import type { Passage } from './layout/passages';

/** Text with no heading before the first chapter is a chapter itself from this length. */
const LONGEST_FRONT_PAGE = 6000;
const LEADER_AND_PAGE = /[ .·…]{3,80}(?=\d+$)/;

/** Cuts the passages at their headings. The first `titleLines` are the book's title and author. */
export function toSections(
  passages: Passage[],
  { headings, contents }: Outline,
  titleLines: number,
): Section[] {
  const habits = habitsOf(passages);
  const linked = new Set(contents?.links.values());
  const blocksBetween = (from: number, to: number): Block[] => {
    if (!contents || contents.start < from || contents.end > to)
      return toBlocks(passages.slice(from, to), habits);
    return [
      ...toBlocks(passages.slice(from, contents.start), habits),
      ...contentsBlocks(passages, contents),
      ...toBlocks(passages.slice(contents.end, to), habits),
    ];
  };

  const firstHeading = headings[0]?.index ?? passages.length;
  const titleEnd = Math.min(titleLines, firstHeading);
  const opening: Section = {
    role: openingRole(passages.slice(0, firstHeading), headings),
    blocks: [...titleBlocks(passages.slice(0, titleEnd)), ...blocksBetween(titleEnd, firstHeading)],
    children: [],
  };
  const sections = [opening];
  const open: Section[] = [];
  let current = opening;
  headings.forEach((heading, at) => {
    const blocks = blocksBetween(
      heading.index + heading.span,
      headings[at + 1]?.index ?? passages.length,
    );
    if (heading.minor) {
      current.blocks.push(
        subheading(
          passages
            .slice(heading.index, heading.index + heading.span)
            .map(({ text }) => text)
            .join(' '),
        ),
      );
      for (const block of blocks) current.blocks.push(block);
      return;
    }
    while (current.blocks.at(-1)?.kind === 'sceneBreak') current.blocks.pop();
    current = sectionOf(heading, blocks, linked.has(heading.index));
    open.length = Math.min(open.length, heading.depth);
    (open.at(-1)?.children ?? sections).push(current);
    open.push(current);
  });
  return opening.blocks.length > 0 ? sections : sections.slice(1);
}

function openingRole(opening: Passage[], headings: FoundHeading[]): Section['role'] {
  if (!headings.some(({ role }) => role === 'chapter')) return 'chapter';
  const prose = opening.reduce((sum, { text }) => sum + (text.length > 200 ? text.length : 0), 0);
  return prose > LONGEST_FRONT_PAGE && headings[0].role !== 'frontmatter'
    ? 'chapter'
    : 'frontmatter';
}

function titleBlocks(lines: Passage[]): Block[] {
  return lines.map(({ text }) => ({
    kind: 'paragraph',
    align: 'center',
    content: inlinesOf(text.replace(/^# /, '')),
  }));
}

function sectionOf(
  { role, label, title, index }: FoundHeading,
  blocks: Block[],
  isLinked: boolean,
): Section {
  return {
    role,
    ...(label && { label }),
    ...(title && { title: inlinesOf(title) }),
    ...(isLinked && { anchors: [anchorOf(index)] }),
    blocks: blocks[0]?.kind === 'sceneBreak' ? blocks.slice(1) : blocks,
    children: [],
  };
}

/** Each entry keeps its line, and leads to its chapter. */
function contentsBlocks(
  passages: Passage[],
  { start, end, links }: NonNullable<Outline['contents']>,
): Block[] {
  const entries = passages.slice(start, end).map(({ text, blankBefore }, at) => {
    const content = inlinesOf(text.replace(LEADER_AND_PAGE, ' · '));
    const target = links.get(start + at);
    const link: Inline[] =
      target === undefined
        ? content
        : [{ kind: 'internalLink', anchor: anchorOf(target), content }];
    return { blankBefore, line: { content: link, indent: 0 } };
  });
  const closest = entries
    .slice(1)
    .reduce((least, { blankBefore }) => Math.min(least, blankBefore), Infinity);
  return splitRuns(entries, ({ blankBefore }) => blankBefore > closest).map((group) => ({
    kind: 'verse',
    lines: group.map(({ line }) => line),
  }));
}

function anchorOf(passage: number): string {
  return `heading-${passage}`;
}
