import type { Theme } from '../../../themes/theme';
import type { PrintParagraph, Run } from './print-book';
import { textOf } from './text';

const LEAD_IN = { characters: 16, mostWords: 5 };
/** More than the lines beside a drop capital can hold, on any trim. */
const WORDS_BESIDE_DROP_CAP = 90;
const INITIAL = /^(\p{P}{0,2}\s?)(\p{Lu}\p{M}*)/u;

/** Gives a chapter's first paragraph the theme's lead-in and large initial. */
export function openParagraph(
  paragraph: PrintParagraph,
  { leadIn, dropCapLines }: Theme['opening'],
  kind: 'drop' | 'raised' | undefined,
): PrintParagraph {
  const { words, rest } = splitWords(paragraph.runs, WORDS_BESIDE_DROP_CAP);
  const count = leadIn ? leadInLength(words) : 0;
  for (let at = 0; at < count; at++) words[at] = words[at].map(asLeadIn);
  const first = words[0]?.[0] ?? '';
  const initial = dropCapLines && kind ? INITIAL.exec(textOf(first)) : null;
  if (!initial) return { ...paragraph, flush: true, runs: words.flat().concat(rest) };
  words[0][0] = withText(first, textOf(first).slice(initial[0].length));
  if (kind === 'raised') {
    const letter: Run = { kind: 'text', text: initial[2], styles: ['raised'] };
    return { ...paragraph, flush: true, runs: [initial[1], letter, ...words.flat(), ...rest] };
  }
  const dropCap = { punctuation: initial[1], letter: initial[2], words };
  return { ...paragraph, flush: true, runs: rest, dropCap };
}

/** Each word keeps the space after it. */
function splitWords(runs: Run[], most: number): { words: Run[][]; rest: Run[] } {
  const pieces = runs.flatMap((run) => {
    const isText = typeof run === 'string' || run.kind === 'text';
    return isText
      ? textOf(run)
          .split(/(?<= )/)
          .map((text) => withText(run, text))
      : run;
  });
  const words: Run[][] = [[]];
  let taken = 0;
  while (taken < pieces.length && words.length <= most) {
    const piece = pieces[taken++];
    words[words.length - 1].push(piece);
    if (textOf(piece).endsWith(' ')) words.push([]);
  }
  return { words: words.filter((word) => word.length > 0), rest: pieces.slice(taken) };
}

/** A few words, and no further than the first pause. None in a script that has no capitals. */
function leadInLength(words: Run[][]): number {
  let text = '';
  for (const [at, word] of words.entries()) {
    text += word.map(textOf).join('');
    if (text.length > 3 * LEAD_IN.characters) return at;
    const pauses = /[,;:!?”»] $|\p{L}{4}\. $/u.test(text);
    if (pauses || text.length >= LEAD_IN.characters || at + 1 === LEAD_IN.mostWords) {
      return /\p{LC}/u.test(text) ? at + 1 : 0;
    }
  }
  return words.length;
}

function asLeadIn(run: Run): Run {
  if (typeof run === 'string') return { kind: 'text', text: run, styles: ['leadIn'] };
  const isProse = run.kind === 'text' && !run.styles.includes('code');
  return isProse ? { ...run, styles: [...run.styles, 'leadIn'] } : run;
}

function withText(run: Run, text: string): Run {
  return typeof run !== 'string' && run.kind === 'text' ? { ...run, text } : text;
}
