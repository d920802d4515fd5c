import type { Block, Verse } from '../model/document';
import type { Passage } from '../model/source/blocks';
import { toInlines } from '../model/source/inlines';
import { isAnchor, isVisible, type Run, splitLines, textOfRuns } from '../model/source/runs';

const LONGEST_VERSE_LINE = 90;
const DEEPEST_VERSE_INDENT = 12;
const SPACES_PER_EM = 2;
const SPACES_PER_TAB = 4;

/** A paragraph, or verse when it is broken into short lines. */
export function textBlock(passage: Passage): Block {
  const { text, align, runs, direction } = passage;
  const paragraph = {
    kind: 'paragraph' as const,
    content: toInlines(runs),
    ...(direction && { direction }),
  };
  const aligned = align === 'center' || align === 'right';
  if (aligned) return { ...paragraph, align };
  const verse =
    text.includes('\n') && text.split('\n').every((line) => line.length <= LONGEST_VERSE_LINE);
  return verse ? stanza([passage]) : paragraph;
}

export function stanza(passages: Passage[]): Verse {
  const lines = passages.flatMap(({ runs, indent = 0 }) =>
    splitLines(runs).map((line) => ({ line, indent: indent + typedIndent(line) })),
  );
  const margin = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return {
    kind: 'verse',
    lines: lines.map(({ line, indent }) => ({
      content: toInlines(line),
      indent: Math.min(Math.round(indent - margin), DEEPEST_VERSE_INDENT),
    })),
  };
}

function typedIndent(line: Run[]): number {
  const text = textOfRuns(line);
  const space = text.slice(0, text.length - text.trimStart().length);
  return space.replaceAll('\t', ' '.repeat(SPACES_PER_TAB)).length / SPACES_PER_EM;
}

export function codeBlock(passages: Passage[]): Block {
  const lines = passages.map(
    ({ runs, blankBefore }, index) => '\n'.repeat(index > 0 ? blankBefore : 0) + textOfRuns(runs),
  );
  return { kind: 'code', text: lines.join('\n').replaceAll('\u00a0', ' ').trimEnd() };
}

/** The figure that a paragraph makes when a picture is all that it shows. */
export function figure({ runs, text }: Passage, caption?: Passage): Block | undefined {
  if (text !== '') return undefined;
  const shown = runs.filter(isVisible);
  const image = shown[0]?.atom;
  if (shown.length !== 1 || shown[0].link) return undefined;
  if (typeof image === 'string' || image.kind !== 'image') return undefined;
  const legend = toInlines([...runs.filter(isAnchor), ...(caption?.runs ?? [])]);
  return legend.length > 0 ? { kind: 'figure', image, caption: legend } : { kind: 'figure', image };
}
