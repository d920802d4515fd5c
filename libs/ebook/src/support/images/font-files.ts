import { readFileSync } from 'node:fs';

type Subset = [name: string, members: RegExp];

const subsetsByFamily = new Map<string, Subset[]>();

/**
 * Fontsource cuts each family into files by Unicode range. These are the files whose stated range
 * holds the character. They may still lack its glyph.
 */
export function filesFor(
  { name, italic }: { name: string; italic?: boolean },
  character: string,
): string[] {
  const subsets = subsetsByFamily.get(name) ?? readSubsets(name);
  subsetsByFamily.set(name, subsets);
  const style = italic ? 'italic' : 'normal';
  return subsets
    .filter(([, members]) => members.test(character))
    .map(([subset]) => `${name}/files/${name}-${subset}-wght-${style}.woff2`);
}

export function readFontFile(file: string): Buffer {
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
