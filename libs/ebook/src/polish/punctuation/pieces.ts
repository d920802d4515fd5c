import type { Inline } from '../../model/document';
import { inlinesText } from '../../model/plain-text';
import { isAddress } from './addresses';
import { PLACEHOLDER } from './marks';

type Container = Extract<Inline, { content: Inline[] }>;

/**
 * The text of some runs, a piece for each string, so that punctuation is judged across italics and
 * links. What must not change has a stand-in, and a line end follows each run.
 */
export function piecesOf(runs: Inline[][]): string[] {
  const pieces: string[] = [];
  const add = (inline: Inline): void => {
    if (typeof inline === 'string') pieces.push(inline);
    else if (isEditable(inline)) inline.content.forEach(add);
    else pieces.push(standIn(inline));
  };
  for (const run of runs) {
    run.forEach(add);
    pieces.push('\n');
  }
  return pieces;
}

/** The runs with their strings taken from pieces like those of `piecesOf`. */
export function withPieces(runs: Inline[][], pieces: string[]): Inline[][] {
  let next = 0;
  const rebuild = (inline: Inline): Inline => {
    if (typeof inline === 'string') return pieces[next++];
    if (isEditable(inline)) return { ...inline, content: inline.content.map(rebuild) };
    next++;
    return inline;
  };
  return runs.map((run) => {
    const rebuilt = run.map(rebuild);
    next++;
    return rebuilt;
  });
}

function isEditable(inline: Exclude<Inline, string>): inline is Container {
  if (inline.kind === 'styled') return inline.style !== 'code';
  if (inline.kind === 'externalLink') return !isAddress(inlinesText(inline.content));
  return 'content' in inline;
}

function standIn({ kind }: Exclude<Inline, string>): string {
  if (kind === 'anchor' || kind === 'noteReference') return '';
  return kind === 'lineBreak' ? '\n' : PLACEHOLDER;
}
