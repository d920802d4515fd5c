import type { Inline, InlineStyle } from '../document';

/** Each style's bit in `Run.styles`, outermost first. */
export const STYLE = {
  strong: 1,
  emphasis: 2,
  underline: 4,
  strikethrough: 8,
  smallCaps: 16,
  superscript: 32,
  subscript: 64,
  code: 128,
  highlight: 512,
} as const satisfies Record<InlineStyle, number>;

/** Set in a typewriter face: code, unless the whole manuscript is typed that way. */
export const MONOSPACE = 256;

/** Web editors leave a zero-width space in an empty paragraph, and `\s` does not match it. */
const SHOWN = /[^\s\u200b]/;

export type Link = { kind: 'externalLink'; url: string } | { kind: 'internalLink'; anchor: string };

export type Atom = Exclude<Inline, { content: Inline[] } | { kind: 'lineBreak' }>;

/** A stretch of a paragraph. Flat runs are easier to cut and measure than nested inlines. */
export interface Run {
  /** In text, LF is a line break. */
  atom: Atom;
  styles: number;
  /** The runs of one link share one object. */
  link?: Link;
  /** In points. */
  size?: number;
  /** A BCP 47 tag, where the words are in another language than the text around them. */
  language?: string;
}

/** Every run gets every key: V8 compiles code for the shapes that it has seen, and a spread makes a new one. */
export function textRun(atom: Atom, styles = 0): Run {
  return { atom, styles, link: undefined, size: undefined, language: undefined };
}

export function withAtom({ styles, link, size, language }: Run, atom: Atom): Run {
  return { atom, styles, link, size, language };
}

export function withStyles({ atom, link, size, language }: Run, styles: number): Run {
  return { atom, styles, link, size, language };
}

export function withLink({ atom, styles, size, language }: Run, link: Link | undefined): Run {
  return { atom, styles, link, size, language };
}

export function anchorRun(name: string): Run {
  return textRun({ kind: 'anchor', name });
}

export function isAnchor({ atom }: Run): boolean {
  return typeof atom !== 'string' && atom.kind === 'anchor';
}

export function isVisible(run: Run): boolean {
  return typeof run.atom === 'string' ? SHOWN.test(run.atom) : !isAnchor(run);
}

/** No picture and no note. */
export function isOnlyText(runs: Run[]): boolean {
  return runs.every((run) => typeof run.atom === 'string' || isAnchor(run));
}

export function hasWords({ atom }: Run): boolean {
  return SHOWN.test(textOfAtom(atom));
}

export function isFormula({ atom }: Run): boolean {
  return typeof atom !== 'string' && atom.kind === 'math';
}

function textOfAtom(atom: Atom): string {
  if (typeof atom === 'string') return atom;
  if (atom.kind === 'ruby') return atom.base;
  return atom.kind === 'math' ? atom.alt : '';
}

export function textOfRuns(runs: Run[]): string {
  let text = '';
  for (const { atom } of runs) text += textOfAtom(atom);
  return text;
}

export function anchorNames(runs: Run[]): string[] {
  return runs.flatMap(({ atom }) =>
    typeof atom !== 'string' && atom.kind === 'anchor' ? [atom.name] : [],
  );
}

/** The style bits that all the words have. A quotation mark or a stop is often left outside them. */
export function sharedStyles(runs: Run[]): number {
  let shared: number | undefined;
  let ofMarks: number | undefined;
  for (const run of runs) {
    if (!hasWords(run)) continue;
    if (isPunctuation(run)) ofMarks = run.styles & (ofMarks ?? run.styles);
    else shared = run.styles & (shared ?? run.styles);
  }
  return shared ?? ofMarks ?? 0;
}

function isPunctuation({ atom }: Run): boolean {
  return typeof atom === 'string' && atom.length <= 3 && /^["'“”‘’«»„.,!?… ]+$/.test(atom);
}

export function withoutStyles(runs: Run[], styles: number): Run[] {
  return runs.map((run) => (run.styles & styles ? withStyles(run, run.styles & ~styles) : run));
}

export function mapText(runs: Run[], change: (text: string) => string): Run[] {
  return runs.map((run) => (typeof run.atom === 'string' ? withAtom(run, change(run.atom)) : run));
}

export function trimRuns(runs: Run[]): Run[] {
  const first = runs.findIndex(isVisible);
  const last = runs.findLastIndex(isVisible);
  const trimmed: Run[] = [];
  runs.forEach((run, index) => {
    if (typeof run.atom !== 'string' || (index > first && index < last)) {
      trimmed.push(run);
    } else if (index === first || index === last) {
      const text = index === first ? run.atom.trimStart() : run.atom;
      trimmed.push(withAtom(run, index === last ? text.trimEnd() : text));
    }
  });
  return trimmed;
}

/** Removes the first `length` characters of text, and keeps pictures, notes and anchors. */
export function dropText(runs: Run[], length: number): Run[] {
  let left = length;
  return runs.map((run) => {
    const text = textOfAtom(run.atom);
    if (left === 0 || text === '') return run;
    const kept = text.slice(left);
    left -= text.length - kept.length;
    return withAtom(run, kept);
  });
}

export function splitLines(runs: Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runs) {
    const parts = typeof run.atom === 'string' ? run.atom.split('\n') : [run.atom];
    parts.forEach((atom, index) => {
      if (index > 0) lines.push([]);
      if (atom !== '') lines[lines.length - 1].push(withAtom(run, atom));
    });
  }
  return lines;
}

export function joinLines(lines: Run[][], separator = '\n'): Run[] {
  return lines.flatMap((line, index) => {
    if (index === 0) return line;
    const styles = (lines[index - 1].at(-1)?.styles ?? 0) & (line[0]?.styles ?? 0);
    return [textRun(separator, styles), ...line];
  });
}

/** Removes all but the first `length` characters of text, and keeps pictures, notes and anchors. */
export function keepText(runs: Run[], length: number): Run[] {
  let left = length;
  return runs.map((run) => {
    const text = textOfAtom(run.atom);
    const kept = text.slice(0, Math.max(left, 0));
    left -= text.length;
    return kept === text ? run : withAtom(run, kept);
  });
}
