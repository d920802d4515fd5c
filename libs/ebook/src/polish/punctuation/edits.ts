/** Replaces a range of a text. An empty range inserts. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Unlike `matchAll`, makes no copy of the pattern, which may have to be compiled again. */
export function matchesOf(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

/** An edit for each match of a global pattern that `replace` changes. */
export function editsFor(
  text: string,
  pattern: RegExp,
  replace: (found: string, start: number) => string,
): Edit[] {
  const edits: Edit[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) {
    const replacement = replace(match[0], match.index);
    if (replacement !== match[0])
      edits.push({ start: match.index, end: pattern.lastIndex, text: replacement });
  }
  return edits;
}

/**
 * Applies edits, in order and not overlapping, to the pieces that make up a text. A replacement
 * goes into the piece where its range starts.
 */
export function applyEdits(pieces: string[], edits: Edit[]): string[] {
  let next = 0;
  let offset = 0;
  let done = 0;
  return pieces.map((piece) => {
    let edited = '';
    const end = offset + piece.length;
    for (; next < edits.length && edits[next].start < end; next++) {
      edited += piece.slice(done - offset, edits[next].start - offset) + edits[next].text;
      done = edits[next].end;
    }
    edited += piece.slice(done - offset);
    offset = end;
    done = Math.max(done, end);
    return edited;
  });
}
