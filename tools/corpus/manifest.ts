import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One entry of a folder's manifest.json. */
export interface CorpusFile {
  path: string;
  file: string;
  title: string;
  author?: string | null;
  encoding?: string;
  /** The first words of each chapter, where the book is labelled. */
  chapterOpenings?: string[];
}

const KINDS = ['text', 'docx', 'markdown', 'html', 'epub'];

/** Takes one kind's folder, or the folder that holds them. */
export function readManifests(folder: string): CorpusFile[] {
  const folders = [folder, ...KINDS.map((kind) => join(folder, kind))].filter((path) =>
    existsSync(join(path, 'manifest.json')),
  );
  if (folders.length === 0)
    throw new Error(
      `There is no manifest.json in ${folder} or in its ${KINDS.join(', ')} folders.`,
    );
  return folders.flatMap((path) => {
    const entries = JSON.parse(readFileSync(join(path, 'manifest.json'), 'utf8')) as CorpusFile[];
    return entries.map((entry) => ({ ...entry, path: join(path, entry.file) }));
  });
}
