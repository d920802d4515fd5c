/** What stands beside a mark. `edge` is the start or end of a line. */
export type Neighbour = 'edge' | 'space' | 'word' | 'dash' | 'opener' | 'stop' | 'quote' | 'other';

/** A quotation mark or apostrophe that is not inside a word. */
export interface Mark {
  at: number;
  glyph: string;
  double: boolean;
  before: Neighbour;
  after: Neighbour;
  /** Feet, inches, minutes and seconds are `measure`. */
  role: 'open' | 'close' | 'apostrophe' | 'measure';
}

/** Stands for code, an address, a formula or a picture, and counts as a word. */
export const PLACEHOLDER = '\ufffc';

const WORD = /[\p{L}\p{N}\p{M}\p{Cs}\ufffc]/u;
const PUNCTUATION: [Neighbour, string][] = [
  ['edge', '\n'],
  ['dash', '-–—―⸺⸻'],
  ['opener', '([{¿¡'],
  ['stop', '.,;:!?…)]}'],
  ['quote', `"'“”„‘’‚«»‹›`],
];
const known = new Map<string, Neighbour>();

/** The nearest character in a direction, passing over those that take no room. */
export function neighbourOf(text: string, at: number, step: 1 | -1): Neighbour {
  let index = at + step;
  while (text[index] === '\u2060' || text[index] === '\u200b') index += step;
  const code = text.charCodeAt(index) | 32;
  if (code >= 97 && code <= 122) return 'word';
  const character = text[index] ?? '\n';
  let kind = known.get(character);
  if (!kind) known.set(character, (kind = classify(character)));
  return kind;
}

function classify(character: string): Neighbour {
  if (WORD.test(character)) return 'word';
  const listed = PUNCTUATION.find(([, characters]) => characters.includes(character));
  return listed?.[0] ?? (/\s/.test(character) ? 'space' : 'other');
}

export function isGap(neighbour: Neighbour): boolean {
  return neighbour === 'edge' || neighbour === 'space';
}
