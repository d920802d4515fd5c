import { posix } from 'node:path';
import type { Folder } from '../folder';
import { planFromBookdown, planFromBookTxt, planFromQuarto } from './book-lists';
import { planFromLongform } from './longform';
import { planFromNames } from './loose-files';
import type { Plan } from './plan';
import { planFromSummary } from './summary';

/** The files that say what a book is made of. */
const LISTS: [name: RegExp, plan: (folder: Folder, path: string) => Plan][] = [
  [/^_quarto\.ya?ml$/i, planFromQuarto],
  [/^(?:_bookdown\.yml|index\.rmd)$/i, planFromBookdown],
  [/^SUMMARY\.md$/i, planFromSummary],
  [/^Book\.txt$/i, planFromBookTxt],
  [/^(?:.* \()?index\)?\.md$/i, planFromLongform],
];
const MOST_LISTS = 10;

/** Follows the outermost list that names any file, and failing that the files' names. */
export function planFolder(folder: Folder, isManuscript: (path: string) => boolean): Plan {
  const lists = LISTS.flatMap(([name, plan]) =>
    folder.paths.filter((path) => name.test(posix.basename(path))).map((path) => ({ path, plan })),
  ).sort((a, b) => a.path.split('/').length - b.path.split('/').length);
  for (const list of lists.slice(0, MOST_LISTS)) {
    const plan = list.plan(folder, list.path);
    const entries = plan.entries.filter(({ path }) => path === undefined || isManuscript(path));
    if (entries.some(({ path }) => path)) return { ...plan, entries };
  }
  return planFromNames(folder, folder.paths.filter(isManuscript));
}
