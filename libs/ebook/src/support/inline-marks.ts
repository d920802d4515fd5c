import { type Run, STYLE, textRun, withAtom, withStyles } from '../model/source/runs';

/** The inside cannot hold its own mark, so a failed match stops at the next one. */
const MARKED =
  /(?<![\p{L}\p{N}_*/=])(?:_(?![\s_])([^_]{1,3000})(?<!\s)_(?!_)(?!\w*_\w)|\*\*(?![\s*])([^*]{1,3000})(?<!\s)\*\*(?![\p{L}*])|\*(?=[\p{L}"“‘']|(?:[«„(¿¡…—]|\.{3} ?)\p{L})([^*]{1,300})(?<!\s)\*(?![\p{L}\p{N}*])|\*{3}(?=\p{Lu}[^*]{0,20}?\p{Ll}|\p{Ll})([^*]{1,300})(?<!\s)\*{3}(?![\p{L}*]))|(?<=\p{L})_([.,;:!?])_/uy;
const TYPED_DASH =
  /--(?:(?<=[\p{L}.,;:!?'"’”)_]--)(?<!<!--)(?![->])|(?<=(?:^|["“‘])--)(?=\p{Lu}))/gu;

/** Turns `_stress_`, `*stress*` and `**weight**` into styles, and `--` after a word into a dash. */
export function runsOf(typed: string): Run[] {
  const text = typed.includes('--') ? typed.replace(TYPED_DASH, '—') : typed;
  return hasMarks(text) ? markedRuns(text) : [textRun(text)];
}

/** The same marks in a run that a word processor has styled. Code keeps them. */
export function withMarksAsStyles(run: Run): Run[] {
  if (typeof run.atom !== 'string' || run.styles & STYLE.code || !hasMarks(run.atom)) return [run];
  return markedRuns(run.atom).map(({ atom, styles }) =>
    withStyles(withAtom(run, atom), run.styles | styles),
  );
}

function markedRuns(text: string): Run[] {
  const runs: Run[] = [];
  const marks = /[_*]/g;
  let plainFrom = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    MARKED.lastIndex = mark.index;
    const match = MARKED.exec(text);
    if (!match) continue;
    if (match.index > plainFrom) runs.push(textRun(text.slice(plainFrom, match.index)));
    const marked = match[1] ?? match[2] ?? match[3] ?? match[4] ?? match[5];
    const weight = match[2] || match[4] ? STYLE.strong : 0;
    runs.push(textRun(marked, weight | (match[2] ? 0 : STYLE.emphasis)));
    plainFrom = marks.lastIndex = MARKED.lastIndex;
  }
  if (plainFrom < text.length) runs.push(textRun(text.slice(plainFrom)));
  return runs;
}

export function hasMarks(text: string): boolean {
  return text.includes('_') || text.includes('*');
}
