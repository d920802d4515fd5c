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
