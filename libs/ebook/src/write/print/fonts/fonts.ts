import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ManuscriptError } from '../../../model/manuscript-error';
import { unpackFont } from '../../../support/images/unpack-font';
import { familyNames } from './family-names';

const PACKAGES = ['@expo-google-fonts/eb-garamond', '@expo-google-fonts/source-sans-3'];
const WEIGHTS = ['400Regular', '600SemiBold', '700Bold'];
const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** Typst has these built in. */
const BUILT_IN = {
  serif: 'Libertinus Serif',
  math: 'New Computer Modern Math',
  mono: 'DejaVu Sans Mono',
};
/** The covers' fonts that can set a book too, in one weight. Each is unpacked only when needed. */
const FOR_SCRIPTS = [
  { script: /\p{sc=Arabic}/u, family: 'Noto Naskh Arabic', subset: 'arabic' },
  { script: /\p{sc=Devanagari}/u, family: 'Noto Serif Devanagari', subset: 'devanagari' },
  { script: /\p{sc=Thai}/u, family: 'Noto Serif Thai', subset: 'thai' },
];
/** How fonts for Han characters name the region whose forms they draw. */
const HAN_REGIONS: [language: RegExp, family: RegExp][] = [
  [/^ja/, /\bJP?\b/],
  [/^ko/, /\bKR?\b/],
  [/^zh.*-(HK|MO)/, /\bHK\b/],
  [/^zh-(Hant|TW)/, /\b(TC|TW)\b/],
  [/^/, /\b(SC|CN)\b/],
];

export interface Fonts {
  folders: string[];
  files: Buffer[];
  /** For each use, the families to try for each character in turn. */
  families: Record<'serif' | 'sans' | 'mono' | 'math', string[]>;
}

export async function findFonts(
  addedFolders: readonly string[],
  language: string,
  text: string,
): Promise<Fonts> {
  const needed = FOR_SCRIPTS.filter(({ script }) => script.test(text));
  const folders = addedFolders.map((folder) => resolve(folder));
  const added = ofOneRegion([...new Set(folders.flatMap(familiesIn))], language);
  const list = (kind: RegExp, ...first: string[]): string[] => {
    const ranked = added.toSorted(
      (one, other) => Number(kind.test(other)) - Number(kind.test(one)),
    );
    return [
      ...new Set([
        ...first,
        ...ranked,
        ...needed.map(({ family }) => family),
        ...Object.values(BUILT_IN),
      ]),
    ];
  };
  const [serif, sans] = [/serif|naskh|mincho|song|ming/i, /sans|gothic|hei/i];
  return {
    folders: [...shippedFolders(), ...folders],
    files: await Promise.all(needed.map(unpack)),
    families: {
      serif: list(serif, 'EB Garamond', 'Source Sans 3'),
      sans: list(sans, 'Source Sans 3', 'EB Garamond'),
      mono: list(sans, BUILT_IN.mono, 'Source Sans 3', 'EB Garamond'),
      math: list(serif, BUILT_IN.math, 'EB Garamond', 'Source Sans 3'),
    },
  };
}

/** Of a family that comes in a variant for each region, only one: each takes tens of megabytes. */
function ofOneRegion(families: string[], language: string): string[] {
  const own = HAN_REGIONS.find(([pattern]) => pattern.test(language))?.[1];
  const byStem = new Map<string, string>();
  for (const name of families) {
    const stem = HAN_REGIONS.reduce((rest, [, region]) => rest.replace(region, ''), name);
    if (!byStem.has(stem) || own?.test(name)) byStem.set(stem, name);
  }
  return [...byStem.values()];
}

async function unpack({ family, subset }: (typeof FOR_SCRIPTS)[number]): Promise<Buffer> {
  const name = family.toLowerCase().replaceAll(' ', '-');
  return Buffer.from(await unpackFont(`${name}/files/${name}-${subset}-wght-normal.woff2`));
}

function shippedFolders(): string[] {
  return PACKAGES.flatMap((name) => {
    const root = dirname(require.resolve(`${name}/package.json`));
    return WEIGHTS.flatMap((weight) => [join(root, weight), join(root, `${weight}_Italic`)]);
  });
}

function familiesIn(folder: string): string[] {
  let files: string[];
  try {
    files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  } catch {
    throw new ManuscriptError(
      'UNPRINTABLE',
      'A folder that the setting PRINT_FONT_DIRS names cannot be read.',
    );
  }
  return files
    .filter((name) => FONT_FILE.test(name))
    .sort()
    .flatMap((name) => familyNames(join(folder, name)));
}
