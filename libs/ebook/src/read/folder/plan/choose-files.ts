import { posix } from 'node:path';
import { groupBy } from '../../../support/statistics';
import type { Folder } from '../folder';
import { describeName, type FileName, stemOf } from './file-names';
import { isSettingsFile } from './settings';
import { matterNamedIn } from './stated-order';

export interface Candidate extends FileName {
  path: string;
  folder: string;
  size: number;
}

const HOUSEKEEPING =
  /^(?:read ?me|licen[cs]e|copying|contribut\w+|change ?log|code of conduct|robots|404|claude|agents|toc|(?:table of )?contents)\b(?! [a-z]{3})|template$/i;
/** These are also titles, so they mean housekeeping only on a file that is shorter than a chapter. */
const SHORT_HOUSEKEEPING =
  /^(?:changes|conduct|security|authors|notice|requirements|summary|order|sample|subset)$/i;
const SHORT_FILE = 5000;
const WORKING_NOTES =
  /^(?:(?:story |book |plot |chapter |character |world |my )?(?:notes?|outline|ideas?|plan(?:ning)?|bible|list)|to ?do|plot|synopsis|characters?|research|timeline|world ?building|lore|style(?: guide)?|word ?count|progress|blurb|query(?: letter)?|scratch\w*|大纲|设定)(?: \d+)?$/i;
const DISCARDED =
  /(?:^|[ (-])(?:old|backup|bak|copy|unused|deleted|cut|scraps?|drafts?|wip|combined|compiled|merged|full|complete)(?:$|[ )\d])/i;
/** Where such a word stands as a remark on the file. "The Old Quay" is a title. */
const REMARK =
  /^(?:old |unused |cut )?(?:drafts?|scraps?|scenes?)\b|(?:backup|copy|draft|unused|old|bak)\W*\d*\W*$/i;
const SIDE_FOLDER =
  /(?:^|\/)(?:_(?!chapters|posts)[^/]*|drafts?|old\w*|archived?|backups?|trash|unused|cut|deleted|scraps?|notes?|research|outlines?|planning|characters|world ?building|templates?|build|dist|out(?:put)?|exports?|public|vendor|scripts?|tools|tests?|assets|images|[^/]*_files)(?:\/|$)/i;
export const CHAPTERS_FOLDER =
  /(?:^|\/)(?:\d+[ ._-]+)?_?(?:chapters?|manuscripts?|src|source|content|text|book|novel|story|body|main ?matter|posts|chapitres|kapitel|cap[ií]tulos|главы|正文|章节)$/i;
/** A file counts for no more than a long chapter, so that one copy of the whole book outweighs nothing. */
const LONG_CHAPTER = 30_000;

/** Of the manuscripts in a folder that lists none, those that are the book. */
export function chooseFiles(folder: Folder, manuscripts: string[]): Candidate[] {
  const all = narrow(manuscripts, (path) => !isSettingsFile(folder, path)).map((path) =>
    toCandidate(path, folder),
  );
  const texts = narrow(all, (file) => file.size > 0 && !isHousekeeping(file));
  const inPlace = texts.filter((file) => !SIDE_FOLDER.test(file.folder));
  const current = inPlace.length > 1 || inPlace[0]?.size > LONG_CHAPTER ? inPlace : texts;
  const wanted = narrow(
    current,
    ({ words, path }) => /^\d/.test(stemOf(path)) || !WORKING_NOTES.test(words),
  );
  return withoutStrays(withoutCopies(aroundMainFolder(wanted)));
}

/** A file whose name says nothing may still be an appendix, by its heading or its folder. */
function toCandidate(path: string, folder: Folder): Candidate {
  const file = { ...describeName(path), path, folder: folderOf(path), size: folder.size(path) };
  if (file.isMatter || file.numbers.length > 0) return file;
  const matter = [matterNamedIn(folder, path), describeName(file.folder)].find(
    (one) => one?.isMatter,
  );
  return matter ? { ...file, isMatter: true, place: matter.place } : file;
}

export function isFolderPage({ path }: Candidate): boolean {
  return /^(?:_?index|readme)$/i.test(stemOf(path));
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

/** A README in the folder of one chapter is that chapter. */
function isHousekeeping(file: Candidate): boolean {
  if (isFolderPage(file) && isInSeries(file.folder)) return false;
  return (
    !/^\d/.test(stemOf(file.path)) &&
    (HOUSEKEEPING.test(file.words) ||
      (SHORT_HOUSEKEEPING.test(file.words) && file.size < SHORT_FILE)) &&
    file.words.split(' ').length <= 3
  );
}

/** `Part 2`, `02 Winter` or `week-2`, but not `draft 2` or `First 50 Pages`. */
function isInSeries(folder: string): boolean {
  const name = posix.basename(folder);
  if (/^(?:v|version|draft|rev)\W?\d/i.test(name)) return false;
  const { numbers, kind } = describeName(folder);
  return (
    numbers.length > 0 &&
    (kind !== undefined ||
      !/^\D+\d+ \p{L}/u.test(name) ||
      /^(?:arc|section|unit|week|day|episode) /i.test(name))
  );
}

/** The folder with the most chapters, those in a series with it, and the front and back matter beside it. */
function aroundMainFolder(files: Candidate[]): Candidate[] {
  const groups = groupBy(files, ({ folder }) => seriesRoot(folder));
  const [main, own] = [...groups].sort((a, b) => weight(...b) - weight(...a))[0] ?? ['', []];
  const isNamed = CHAPTERS_FOLDER.test(main);
  if (!isNamed && !own.some(isNumbered)) return files;
  const stems = new Set(own.map(({ path }) => stemOf(path).toLowerCase()));
  const parent = folderOf(main);
  const belongs = (folder: string, others: Candidate[]): boolean => {
    if (folder === main || (isNamed && folder.startsWith(`${main}/`))) return true;
    if (folder === '' || ![main, parent].includes(folderOf(folder))) return false;
    if (describeName(folder).isMatter) return true;
    const isCopy = others.some(({ path }) => stems.has(stemOf(path).toLowerCase()));
    return (
      main !== '' && folderOf(folder) === parent && !isNamed && !isCopy && others.every(isNumbered)
    );
  };
  return [...groups].flatMap(([folder, others]) => {
    if (belongs(folder, others)) return others;
    return folder === parent
      ? others.filter(
          (file) =>
            file.isMatter && !isFolderPage(file) && !stems.has(stemOf(file.path).toLowerCase()),
        )
      : [];
  });
}

/** The folder above `Part 1/Chapter 2`. */
function seriesRoot(folder: string): string {
  return isInSeries(folder) && !CHAPTERS_FOLDER.test(folder)
    ? seriesRoot(folderOf(folder))
    : folder;
}

function weight(folder: string, files: Candidate[]): number {
  const each = (file: Candidate): number =>
    Math.min(file.size, LONG_CHAPTER) *
    (isNumbered(file) ? 3 : 1) *
    (/html?$/i.test(file.path) ? 0.2 : 1);
  return files.reduce((sum, file) => sum + each(file), 0) * (CHAPTERS_FOLDER.test(folder) ? 3 : 1);
}

/** One file of each chapter: not its export to another format, nor its "old" or "copy". */
function withoutCopies(files: Candidate[]): Candidate[] {
  const byFormat = groupBy(files, ({ path }) => posix.extname(path).toLowerCase());
  const rank = ({ path }: Candidate): number =>
    (byFormat.get(posix.extname(path).toLowerCase())?.length ?? 0) +
    (/\.(?:md|docx)$/i.test(path) ? 0.5 : 0);
  const originals = [
    ...groupBy(files, ({ folder, path }) => `${folder}/${stemOf(path).toLowerCase()}`).values(),
  ].map((twins) => twins.reduce((best, one) => (rank(one) > rank(best) ? one : best)));
  const numberOf = ({ folder, numbers, kind }: Candidate): string =>
    `${folder} ${kind} ${numbers[0]}`;
  const taken = new Set(originals.filter(({ words }) => !DISCARDED.test(words)).map(numberOf));
  return originals.filter((file) => {
    if (!DISCARDED.test(file.words)) return true;
    const isRemark = REMARK.test(file.words);
    return (
      !((isNumbered(file) || isRemark) && taken.has(numberOf(file))) &&
      !(isRemark && !isNumbered(file) && taken.size > 0)
    );
  });
}

/** Beside numbered chapters or one whole book, a file with no number and no known name is a note. */
function withoutStrays(files: Candidate[]): Candidate[] {
  const texts = files.filter((file) => !file.isMatter);
  const numbered = texts.filter(isNumbered);
  if (numbered.length >= 2 && numbered.length >= texts.length / 2) {
    return files.filter((file) => (file.isMatter && !isFolderPage(file)) || isNumbered(file));
  }
  const total = texts.reduce((sum, { size }) => sum + size, 0);
  const whole = texts.find(
    ({ size, path }) =>
      size > LONG_CHAPTER && size > total * 0.9 && !/\.(?:docx|odt|rtf|html?)$/i.test(path),
  );
  return whole ? files.filter((file) => file.isMatter || file === whole) : files;
}

function isNumbered({ numbers, folder }: Candidate): boolean {
  return numbers.length > 0 || isInSeries(folder);
}

/** Filters, unless that would leave nothing. */
function narrow<T>(items: T[], keeps: (item: T) => boolean): T[] {
  const kept = items.filter(keeps);
  return kept.length > 0 ? kept : items;
}
