import { readFileSync } from 'node:fs';
import decompressWoff2 from 'wawoff2/decompress.js';

/** A variable font from Fontsource, which cuts each into files by Unicode range. */
export interface Family {
  name: string;
  weight: number;
  italic?: boolean;
  /** The distance between baselines, in ems. */
  leading: number;
  /** Whether its letters may be spaced out. */
  trackable?: boolean;
}

export const GARAMOND: Family = {
  name: 'eb-garamond',
  weight: 520,
  leading: 1.06,
  trackable: true,
};
export const GARAMOND_ITALIC: Family = { ...GARAMOND, weight: 480, italic: true };
export const PLAYFAIR: Family = {
  ...GARAMOND,
  name: 'playfair-display',
  weight: 640,
  leading: 1.12,
};
export const PLAYFAIR_ITALIC: Family = { ...PLAYFAIR, weight: 560, italic: true };
export const OSWALD: Family = { ...GARAMOND, name: 'oswald', weight: 560, leading: 1.14 };

const CHINESE: Family = { name: 'noto-serif-sc', weight: 700, leading: 1.26, trackable: true };
const JAPANESE: Family = { ...CHINESE, name: 'noto-serif-jp' };
const KOREAN: Family = { ...CHINESE, name: 'noto-serif-kr' };
const OTHER_SCRIPTS: Family[] = [
  { name: 'noto-naskh-arabic', weight: 640, leading: 1.5 },
  { name: 'frank-ruhl-libre', weight: 600, leading: 1.15 },
  { name: 'noto-serif-devanagari', weight: 640, leading: 1.45 },
  { name: 'noto-serif-thai', weight: 600, leading: 1.55 },
];

/** The families to try for each character. Han is drawn as the book's language writes it. */
export function withFallbacks(family: Family, language: string): Family[] {
  const own = { ja: JAPANESE, ko: KOREAN }[language.split('-')[0]] ?? CHINESE;
  return [...new Set([family, GARAMOND, ...OTHER_SCRIPTS, own, CHINESE, JAPANESE, KOREAN])];
}

type Subset = [name: string, members: RegExp];

const subsetsByFamily = new Map<string, Subset[]>();

/** The files whose stated range holds the character. They may still lack its glyph. */
export function filesFor({ name, italic }: Family, character: string): string[] {
  const subsets = subsetsByFamily.get(name) ?? readSubsets(name);
  subsetsByFamily.set(name, subsets);
  const style = italic ? 'italic' : 'normal';
  return subsets
    .filter(([, members]) => members.test(character))
    .map(([subset]) => `${name}/files/${name}-${subset}-wght-${style}.woff2`);
}

let unpacking: Promise<unknown> = Promise.resolve();

/** The file as TrueType. The decoder answers with a view of its own memory, which its next call overwrites. */
export function unpackFont(file: string): Promise<Uint8Array> {
  const bytes = unpacking.then(async () => (await decompressWoff2(readFontFile(file))).slice());
  unpacking = bytes.catch(() => undefined);
  return bytes;
}

function readFontFile(file: string): Buffer {
  return readFileSync(require.resolve(`@fontsource-variable/${file}`));
}

/** Last first, as in CSS: the commonest characters are in the last file. */
function readSubsets(family: string): Subset[] {
  const ranges = JSON.parse(readFontFile(`${family}/unicode.json`).toString()) as object;
  return Object.entries(ranges)
    .map(([name, range]: [string, string]): Subset => {
      const members = range.replace(/U\+|,/g, ' ').replace(/ *([\da-f]+)/gi, '\\u{$1}');
      return [name.replace(/[[\]]/g, ''), new RegExp(`^[${members}]`, 'u')];
    })
    .reverse();
}
