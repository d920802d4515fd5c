import type { Warnings } from '../../model/warnings';
import type { Folder } from './folder';
import type { Plan } from './plan/plan';
import { isSettingsFile } from './plan/settings';

/** What an author might expect to be published. Scripts, settings and unused pictures are not. */
const DOCUMENT =
  /\.(?:[qrm]?md|mdx|markdown|txt|x?html?|docx?|odt|rtf|pdf|pages|epub|tex|rst|adoc|org|ipynb|zip)$|(?:^|\/)(?:readme|\d+)$/i;
const LIST = /(?:^|\/)(?:SUMMARY\.md|Book\.txt)$/i;
const MOST_NAMES = 25;

export function isDocumentName(path: string): boolean {
  return DOCUMENT.test(path);
}

/** Says which files are not in the book, which are listed but absent, and whose place is a guess. */
export function reportFiles(
  folder: Folder,
  plan: Plan,
  used: ReadonlySet<string | undefined>,
  warnings: Warnings,
): void {
  const omitted = folder.paths
    .filter((path) => isDocumentName(path) && !used.has(path) && !describesBook(path, folder, plan))
    .sort((a, b) => nearness(b, plan) - nearness(a, plan));
  if (omitted.length > 0) {
    const reason =
      plan.source === 'names'
        ? 'To publish one, save it in a format that can be read, and number it like the chapters.'
        : "To publish one, add it to the book's list of files.";
    warnings.add('FILES_OMITTED', `Left out of the book: ${listed(omitted)}. ${reason}`);
  }
  for (const name of plan.missing ?? []) {
    warnings.add('FILE_MISSING', `"${name.slice(0, 200)}" is listed, but is not in the folder.`);
  }
  const unordered = plan.unordered?.filter((path) => used.has(path)) ?? [];
  if (unordered.length === 0) return;
  warnings.add(
    'FILE_ORDER_IN_DOUBT',
    `Nothing says where these belong, so they are in the order of their names: ${listed(unordered)}. Number the files, or list them in SUMMARY.md.`,
  );
}

function describesBook(path: string, folder: Folder, plan: Plan): boolean {
  if (plan.source !== 'names' && LIST.test(path)) return true;
  return plan.described?.includes(path) === true || isSettingsFile(folder, path);
}

function nearness(path: string, { base }: Plan): number {
  return (path.startsWith(`${base}/`) ? 100 : 0) - path.split('/').length;
}

function listed(paths: string[]): string {
  const names = paths
    .slice(0, MOST_NAMES)
    .map((path) => `"${path.slice(-100)}"`)
    .join(', ');
  return paths.length > MOST_NAMES ? `${names} and ${paths.length - MOST_NAMES} more` : names;
}
