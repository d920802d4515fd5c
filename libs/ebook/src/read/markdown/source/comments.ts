import type { ReadContext } from '../../../model/reader';
import { warnOfComments } from '../../private-notes';
import { CODE_SPAN, FENCE_LINE, FenceFinder } from './fences';

/** HTML's, Obsidian's, CriticMarkup's and Liquid's. */
const CLOSERS = new Map([
  ['<!--', '-->'],
  ['%%', '%%'],
  ['{>>', '<<}'],
  ['{% comment %}', '{% endcomment %}'],
]);
const OPENER = /<!--|%%|\{>>|\{% comment %\}/;
const SCANNED = new RegExp(`${FENCE_LINE.source}|${CODE_SPAN.source}|${OPENER.source}`, 'gm');

/** Takes out the author's notes to self, even those that span paragraphs, but none inside code. */
export function withoutComments(source: string, context: ReadContext, leanpub: boolean): string {
  if (!OPENER.test(source)) return source;
  const fences = new FenceFinder(source);
  const neverClosed = new Set<string>();
  const scanner = new RegExp(SCANNED);
  let [result, end] = ['', 0];
  for (let match = scanner.exec(source); match; match = scanner.exec(source)) {
    const { 0: opener, index } = match;
    if (match[2]) scanner.lastIndex = fences.fenceAt(index, match)?.end ?? scanner.lastIndex;
    const closer = CLOSERS.get(opener);
    if (closer === undefined || source[index - 1] === '\\' || neverClosed.has(opener)) continue;
    const after =
      opener === '%%' ? percentEnd(source, index, leanpub) : endOf(closer, source, index + 2);
    if (after === undefined) {
      if (opener !== '%%') neverClosed.add(opener);
      continue;
    }
    const rest = /^[ \t]*\n/.exec(source.slice(after, after + 100))?.[0];
    const ownLines = rest !== undefined && startsLine(source, index);
    // The space before a comment goes with it, or two would meet and break the line.
    result += source.slice(
      end,
      source[index - 1] === ' ' && !/[\p{L}\p{N}]/u.test(source[after] ?? '') ? index - 1 : index,
    );
    end = scanner.lastIndex = after + (ownLines ? rest.length : 0);
  }
  if (end > 0) warnOfComments(context);
  return result + source.slice(end);
}

/** In Obsidian a second `%%` ends the comment, and in Leanpub the end of the line does. */
function percentEnd(source: string, start: number, leanpub: boolean): number | undefined {
  const opensLine = startsLine(source, start);
  if (
    !opensLine &&
    (leanpub || /\d$|(?:^|\n)(?: {4}|\t)\s*$/.test(source.slice(Math.max(start - 12, 0), start)))
  ) {
    return undefined;
  }
  const closed = leanpub ? undefined : endOf('%%', source, start + 2);
  const hasWords = (at: number): boolean => /^[ \t]*\S/.test(source.slice(at, at + 100));
  const opensAnother = closed && startsLine(source, closed - 2) && hasWords(closed);
  if (closed && !(opensAnother && hasWords(start + 2))) return closed;
  // One that is never closed is surely private as far as its line or its paragraph goes.
  const stop = source.indexOf(leanpub || hasWords(start + 2) ? '\n' : '\n\n', start);
  return stop < 0 ? source.length : stop;
}

function endOf(closer: string, source: string, from: number): number | undefined {
  const index = source.indexOf(closer, from);
  return index < 0 ? undefined : index + closer.length;
}

function startsLine(source: string, index: number): boolean {
  return index === 0 || source[index - 1] === '\n';
}
