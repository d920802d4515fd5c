import type { Inline, Paragraph } from '../../model/document';
import { toInlines } from '../../model/source/inlines';
import { dropText, joinLines, textOfRuns, trimRuns } from '../../model/source/runs';
import { kindOfKeyword } from '../../support/language/labels/keywords';
import { groupBy } from '../../support/statistics';
import { fold, isCapitals } from '../../support/typography';
import type { Passage } from '../paragraphs/passage';

export interface Speech {
  /** With the stop or colon after it. */
  speaker: string;
  /** How many characters come before the words spoken: all, when the name has a line to itself. */
  length: number;
}

const NAME = String.raw`(?:(?:Mrs?|MRS?|Dr|DR|St|ST|M|Mme|MME)\. )?(?:\d\w* )?\p{Lu}[\p{L}'’-]{1,20}(?: (?:\p{Lu}[\p{L}'’-]{0,20}|de|of|von)){0,3}`;
const CUE = new RegExp(String.raw`^(${NAME})(?:([.:])(?:--|—|\s+|$)|$|\n| (?=[[(])|\t| {2,})`, 'u');
const NOT_A_SPEAKER =
  /^(?:Mrs?|Ms|Dr|St|Mme|Yes|No|Oh|Well|Note|Tip|Example|Ingredients|Int|Ext)$/i;
const STAGE_DIRECTION = /(\[[^[\]]{1,2000}\])/;
const LONE_CUE = /^((?:\p{L}{2,3}\. )?\p{L}[\p{L}'’-]+(?: [\p{L}'’-]+){0,2}) ?(?:\([^()]*\))?$/u;
const PART_OF_SONG = /chorus|verse|bridge|refrain|intro|outro|hook/;
const LONGEST_CUE = 40;
const LEAST_LONE_CUES = 20;
const LEAST_LONE_SHARE = 0.1;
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
    return findLoneCues(passages);
  const least = step > 1 ? 3 : 2;
  return new Set(
    [...countNames(passages)]
      .filter(([name, count]) => count >= least || isCapitals(name))
      .map(([name]) => name),
  );
}

/** A screenplay's names have lines of their own among much action, and a style may supply their capitals. */
function findLoneCues(passages: Passage[]): Set<string> {
  const cues = passages.flatMap(
    ({ text }, at) => (passages[at + 1]?.blankBefore === 0 && loneCue(text)) || [],
  );
  const names = [...groupBy(cues, (name) => name)].filter(([, uses]) => uses.length > 2);
  const count = names.reduce((sum, [, uses]) => sum + uses.length, 0);
  const isScript =
    names.length > 1 && count >= Math.max(LEAST_LONE_CUES, passages.length * LEAST_LONE_SHARE);
  return new Set(isScript ? names.map(([name]) => name) : []);
}

/** In small letters, and without a note such as "(V.O.)". */
function loneCue(text: string): string | undefined {
  const name = text.length <= LONGEST_CUE ? LONE_CUE.exec(text)?.[1].toLowerCase() : undefined;
  return name && !PART_OF_SONG.test(name) && !isHeadingWord(name) ? name : undefined;
}

export function speechOf(text: string, speakers: Set<string>): Speech | undefined {
  if (speakers.has(loneCue(text) ?? '')) return { speaker: text, length: text.length };
  const cue = speakers.size > 0 ? CUE.exec(text) : null;
  if (!cue || !speakers.has(cue[1])) return undefined;
  return { speaker: cue[1] + (cue[2] ?? ''), length: cue[0].length };
}

function countNames(passages: Passage[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of passages) {
    const name = CUE.exec(text)?.[1];
    if (name && !NOT_A_SPEAKER.test(name) && !isHeadingWord(name))
      counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

/** "SCENE II" opens a line just as a name does. */
function isHeadingWord(name: string): boolean {
  return kindOfKeyword(fold(name.split(' ')[0])) !== undefined;
}

/** The paragraph that a speech makes, from the line with the name and those under it. */
export function speechBlock({ speaker, length }: Speech, [first, ...rest]: Passage[]): Paragraph {
  const text = textOfRuns(first.runs);
  const opening = dropText(first.runs, text.length - text.trimStart().length + length);
  const content = toInlines(joinLines([opening, ...rest.map(({ runs }) => trimRuns(runs))]));
  return { kind: 'paragraph', speaker, content: withStageDirections(content) };
}

/** In a play, what stands in square brackets is set in italics. */
export function withStageDirections(inlines: Inline[]): Inline[] {
  const inItalics = (text: string): Inline => ({
    kind: 'styled',
    style: 'emphasis',
    content: [text],
  });
  return inlines.flatMap((inline) =>
    typeof inline === 'string'
      ? inline
          .split(STAGE_DIRECTION)
          .flatMap((piece, at) => (at % 2 ? [inItalics(piece)] : piece || []))
      : [inline],
  );
}
