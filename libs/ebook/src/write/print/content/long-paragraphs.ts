import type { PrintBlock, Run } from './print-book';
import { textOf } from './text';

/** In characters: about ten pages. Typst's time grows with the square of a paragraph's length. */
const LONGEST = 20_000;
const BREAKS = [/[.!?。][”’»"']? /gu, /[\s\u200b。]/gu];

/** Cuts a paragraph of many pages into several, at the end of a sentence where there is one. */
export function inParts(block: PrintBlock): PrintBlock | PrintBlock[] {
  if (block.kind !== 'paragraph') return block;
  const parts: Run[][] = [[]];
  let length = 0;
  for (let run of block.runs) {
    while (typeof run === 'string' && length + run.length > LONGEST) {
      const end = breakAfter(run, Math.max(LONGEST - length, 0));
      if (end >= run.length) break;
      parts[parts.length - 1].push(run.slice(0, end));
      parts.push([]);
      [run, length] = [run.slice(end), 0];
    }
    parts[parts.length - 1].push(run);
    length += textOf(run).length;
  }
  if (parts.length === 1) return block;
  return parts.map((runs, at) =>
    at === 0 ? { ...block, runs } : { ...block, runs, speaker: undefined, flush: true },
  );
}

function breakAfter(text: string, start: number): number {
  const ahead = text.slice(start, start + LONGEST / 10);
  const [found] = BREAKS.flatMap((pattern) => [...ahead.matchAll(pattern)]);
  return found ? start + found.index + found[0].length : text.length;
}
