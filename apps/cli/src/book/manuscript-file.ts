import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { readInput } from '../files';
import { loadEbook } from '../load-ebook';
import { conversionLimits } from '../settings';

export interface ManuscriptFile {
  bytes: Uint8Array;
  fileName: string;
}

/** A file as it is. A folder, or a file with the pictures that it names, as a ZIP. */
export async function readManuscriptFile(path: string): Promise<ManuscriptFile> {
  const { packFolder, picturePathsIn, zipFolder } = await loadEbook();
  const name = basename(resolve(path));
  if ((await stat(path).catch(() => undefined))?.isDirectory()) {
    return { bytes: await packFolder(path, conversionLimits()), fileName: `${name}.zip` };
  }
  const bytes = await readInput(path);
  const pictures = await readWithin(dirname(path), picturePathsIn(bytes, name));
  if (pictures.size === 0) return { bytes, fileName: name };
  return { bytes: await zipFolder(pictures.set(name, bytes)), fileName: `${name}.zip` };
}

/** Passes over what is missing, and any link that leads out of the folder. */
async function readWithin(folder: string, paths: string[]): Promise<Map<string, Uint8Array>> {
  const root = join(await realpath(folder), sep);
  const files = new Map<string, Uint8Array>();
  for (const path of paths) {
    const real = await realpath(join(root, path)).catch(() => '');
    if (real.startsWith(root) && (await stat(real)).isFile())
      files.set(path, await readInput(real));
  }
  return files;
}
