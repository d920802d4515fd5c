import { isCapitals } from '../../../support/typography';
import type { Passage } from '../layout/passages';

export interface Speech {
  /** With the stop or colon after it. */
  speaker: string;
  /** Empty when the name has a line to itself. */
  words: string;
}

const NAME = String.raw`(?:(?:Mrs?|MRS?|Dr|DR|St|ST|M|Mme|MME)\. )?(?:\d\w* )?\p{Lu}[\p{L}'’-]{1,20}(?: (?:\p{Lu}[\p{L}'’-]{0,20}|de|of|von)){0,3}`;
const CUE = new RegExp(
  String.raw`^_?(${NAME})_?(?:([.:])_?(?:--|—|\s+|$)|$| (?=_?[[(])|\t| {2,})`,
  'u',
);
const SAMPLE = 200;
const LEAST_SHARE = 0.25;
const LEAST_SPEECHES = 4;

/** The names that open paragraph after paragraph. Empty unless the text is a play. */
export function findSpeakers(passages: Passage[]): Set<string> {
  const spaced = passages.filter(({ blankBefore }, at) => at === 0 || blankBefore > 0);
  const starts = spaced.length > passages.length / 12 ? spaced : passages;
  const step = Math.ceil(starts.length / SAMPLE) | 1;
  const sample = starts.filter((_, at) => at % step === 0);
  const counts = countNames(sample);
  const repeated = [...counts.values()].filter((count) => count > 1);
  const speeches = repeated.reduce((sum, count) => sum + count, 0);
  if (repeated.length < 2 || speeches < Math.max(LEAST_SPEECHES, sample.length * LEAST_SHARE))
    return new Set();
  const least = step > 1 ? 3 : 2;
  return new Set(
    [...countNames(passages)]
      .filter(([name, count]) => count >= least || isCapitals(name))
      .map(([name]) => name),
  );
}

export function speechOf(text: string, speakers: Set<string>): Speech | undefined {
  const cue = speakers.size > 0 ? CUE.exec(text) : null;
  if (!cue || !speakers.has(cue[1])) return undefined;
  return { speaker: cue[1] + (cue[2] ?? ''), words: text.slice(cue[0].length) };
}

function countNames(passages: Passage[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of passages) {
    const name = CUE.exec(text)?.[1];
    if (name && !/^(?:Mrs?|Dr|St|Mme|Yes|No|Oh|Well)$/i.test(name))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}
