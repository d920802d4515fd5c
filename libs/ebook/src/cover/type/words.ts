import bidiFactory, { type Bidi } from 'bidi-js';
import { isRightToLeft } from '../../support/language/direction';
import { filesFor } from '../../support/images/font-files';
import { type Family, withFallbacks } from './families';
import { type Glyph, type Run, shapeRun } from './shaper';

export interface TextStyle {
  family: Family;
  /** Extra space between letters, in ems. */
  tracking?: number;
  capitals?: boolean;
}

/** Glyphs of one font and one direction. Widths are in ems. */
export interface Piece {
  glyphs: Glyph[];
  width: number;
  leading: number;
  /** The Unicode bidirectional level: odd runs from right to left. */
  level: number;
}

/** What stays together on a line, in the order in which it is read. */
export interface Word {
  pieces: Piece[];
  width: number;
  /** Set only when another word follows on the same line. */
  space: Piece;
}

export interface ShapedText {
  words: Word[];
  /** The characters that no font has. They are left out. */
  missing: string[];
}

const SPACE_WIDTH = 0.25;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]/u;
/** Up to a space, a dash or a slash, or 44 characters, so that any word fits on a line. */
const WORD = /(?:[^ \-–—/]\p{M}*){1,44}[-–—/]? ?|[^] ?/gu;
const CHARACTER = /[^][\p{M}\u200c\u200d]*/gu;
/** Punctuation, and the particles and endings of Japanese, never start a line. */
const CLINGS_TO_PREVIOUS = /^([ \p{Pe}\p{Pf}\p{Po}\p{Pd}]|\p{sc=Hira}{1,2}$)/u;

let bidi: Bidi | undefined;

export async function shapeText(
  source: string,
  style: TextStyle,
  language: string,
): Promise<ShapedText> {
  const text = (style.capitals ? source.toLocaleUpperCase(language) : source).normalize();
  const levels = embeddingLevels(text, language);
  const families = withFallbacks(style.family, language);
  const shaped: ShapedText = { words: [], missing: [] };
  let offset = 0;
  for (const word of splitWords(text)) {
    const pieces: Piece[] = [];
    for (const { level, ...run } of levelRuns(word.trimEnd(), levels.subarray(offset))) {
      const setting = { families, level, tracking: style.tracking ?? 0, missing: shaped.missing };
      pieces.push(...(await shapePieces({ ...run, language }, setting)));
    }
    offset += word.length;
    const gap = word.endsWith(' ') ? SPACE_WIDTH + (style.tracking ?? 0) : 0;
    const space = { glyphs: [], width: gap, leading: 0, level: levels[offset - 1] };
    const width = pieces.reduce((sum, piece) => sum + piece.width, 0);
    if (pieces.length > 0) shaped.words.push({ pieces, width, space });
  }
  return shaped;
}

function embeddingLevels(text: string, language: string): Uint8Array {
  if (!RIGHT_TO_LEFT.test(text)) return new Uint8Array(text.length);
  bidi ??= bidiFactory();
  return bidi.getEmbeddingLevels(text, isRightToLeft(language) ? 'rtl' : 'auto').levels;
}

function splitWords(text: string): string[] {
  if (!UNSPACED_SCRIPT.test(text)) return text.match(WORD) ?? [];
  const words: string[] = [];
  for (const { segment } of new Intl.Segmenter('und', { granularity: 'word' }).segment(text)) {
    const previous = words.at(-1) ?? '';
    const clings = CLINGS_TO_PREVIOUS.test(segment) || /[\p{Ps}\p{Pi}]$/u.test(previous);
    const hasRoom = previous.length < 10 && /\S$/.test(previous);
    if (segment === ' ' || (clings && hasRoom)) words.push((words.pop() ?? '') + segment);
    else words.push(...(segment.match(WORD) ?? []));
  }
  return words;
}

function* levelRuns(
  word: string,
  levels: Uint8Array,
): Generator<{ text: string; level: number; rightToLeft: boolean }> {
  for (let start = 0, end = 1; end <= word.length; end++) {
    if (end < word.length && levels[end] === levels[start]) continue;
    const level = levels[start];
    yield { text: word.slice(start, end), level, rightToLeft: level % 2 === 1 };
    start = end;
  }
}

interface Setting {
  families: Family[];
  level: number;
  tracking: number;
  missing: string[];
}

/** Shapes as much as one font file holds in one go, which is what joins and kerns letters. */
async function shapePieces(run: Run, setting: Setting): Promise<Piece[]> {
  const characters = run.text.match(CHARACTER) ?? [];
  const pieces: Piece[] = [];
  for (let start = 0; start < characters.length;) {
    const found = await shapeLongest(run, characters.slice(start), setting);
    if (found) pieces.push(found.piece);
    else setting.missing.push(characters[start]);
    start += found?.length ?? 1;
  }
  return pieces;
}

async function shapeLongest(
  run: Run,
  characters: string[],
  { families, level, tracking }: Setting,
): Promise<{ piece: Piece; length: number } | undefined> {
  for (const family of families) {
    for (const file of filesFor(family, characters[0])) {
      const outside = characters.findIndex((next) => !filesFor(family, next).includes(file));
      for (let length = outside < 0 ? characters.length : outside; length > 0; length--) {
        const text = characters.slice(0, length).join('');
        const glyphs = await shapeRun({ ...run, text }, family, file);
        if (glyphs) return { piece: toPiece(glyphs, family, level, tracking), length };
      }
    }
  }
  return undefined;
}

function toPiece(glyphs: Glyph[], family: Family, level: number, tracking: number): Piece {
  let width = 0;
  const placed = glyphs.map((glyph) => {
    const gap = family.trackable && glyph.advance > 0 ? tracking : 0;
    const x = width + glyph.x + gap / 2;
    width += glyph.advance + gap;
    return { ...glyph, x };
  });
  return { glyphs: placed, width, level, leading: family.leading };
}
