import { append } from '../../model/source/blocks';
import { type Run, splitLines, textOfRuns, textRun, trimRuns } from '../../model/source/runs';
import { splitRuns } from '../../support/statistics';
import { endsSentence, startsLowerCase } from '../../support/typography';
import { lineJoins, spaceBetween } from '../../support/wrapping/line-joins';
import type { Line } from '../../support/wrapping/lines';
import { isFilled, measureWrapping, type Wrapping } from '../../support/wrapping/measure-wrapping';
import { isAligned, isPlain, type NormalizedBlock, type Passage } from './passage';

const SAMPLE = 600;
/** Free verse also runs on in small letters, but its lines are shorter and far less even. */
const NARROWEST = 50;
const LEAST_FILLED_SHARE = 0.75;
const LEAST_CUT_SHARE = 0.25;
const COLUMNS_PER_EM = 2;

/** Joins the lines of prose that was typed, or pasted, with Enter at the end of every line. */
export function unwrap(items: NormalizedBlock[]): NormalizedBlock[] {
  const wrapping = wrappingOf(items);
  if (!wrapping) return items;
  const startsGroup = (item: NormalizedBlock, previous: NormalizedBlock): boolean =>
    !isFlowing(item) || !isFlowing(previous) || item.blankBefore > 0;
  return splitRuns(items, startsGroup).flatMap((group): NormalizedBlock[] =>
    group.every(isFlowing) ? joinGroup(group.flatMap(linesOf), wrapping) : group,
  );
}

function isFlowing(item: NormalizedBlock): item is Passage {
  return isPlain(item) && !isAligned(item);
}

function wrappingOf(items: NormalizedBlock[]): Wrapping | undefined {
  const from = Math.max(0, (items.length - SAMPLE) >> 1);
  const lines = items
    .slice(from, from + SAMPLE)
    .filter(isFlowing)
    .flatMap(linesOf)
    .map(toLine);
  const pairs = lines.slice(1).map((line, at): [Line, Line] => [lines[at], line]);
  const cut = pairs.filter(
    ([line, next]) =>
      next.blankBefore === 0 && !endsSentence(line.text) && startsLowerCase(next.text),
  );
  if (cut.length < Math.max(3, pairs.length * LEAST_CUT_SHARE)) return undefined;
  const wrapping = measureWrapping(pairs);
  if (!wrapping || wrapping.width < NARROWEST) return undefined;
  const filled = cut.filter(([line, next]) => isFilled(line, next, wrapping.width * 0.85));
  return filled.length >= cut.length * LEAST_FILLED_SHARE ? wrapping : undefined;
}

function linesOf(passage: Passage): Passage[] {
  if (!passage.text.includes('\n')) return [passage];
  return splitLines(passage.runs).map((runs, at) => ({
    ...passage,
    runs,
    text: textOfRuns(runs).trim(),
    ...(at > 0 && { blankBefore: 0, spaceBefore: 0, pageBreakBefore: false, firstLineIndent: 0 }),
  }));
}

function toLine({
  text,
  runs,
  blankBefore,
  pageBreakBefore = false,
  firstLineIndent = 0,
}: Passage): Line {
  const typed = /^[ \t\u00a0]*/.exec(textOfRuns(runs.slice(0, 2)))?.[0] ?? '';
  const indent = typed.replaceAll('\t', '    ').length + firstLineIndent * COLUMNS_PER_EM;
  return { text, blankBefore, pageBreakBefore, indent };
}

function joinGroup(lines: Passage[], wrapping: Wrapping): Passage[] {
  if (lines.length === 1) return lines;
  const joinsNext = lineJoins(lines.map(toLine), wrapping);
  const joined: Passage[] = [];
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    const runs: Run[] = [...lines[start].runs];
    for (; end < lines.length && joinsNext(end - 1); end++) {
      const space = spaceBetween(lines[end - 1].text, lines[end].text);
      const last = runs.findLastIndex(({ atom }) => typeof atom === 'string');
      const { atom, styles } = runs[last] ?? textRun('');
      if (typeof atom === 'string' && last >= 0)
        runs[last] = { ...runs[last], atom: atom.trimEnd() };
      append(runs, [
        textRun(space, styles & (lines[end].runs[0]?.styles ?? 0)),
        ...trimRuns(lines[end].runs),
      ]);
    }
    joined.push({ ...lines[start], runs, text: textOfRuns(runs).trim() });
  }
  return joined;
}
