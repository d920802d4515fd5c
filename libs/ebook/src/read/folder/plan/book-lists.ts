import { posix } from 'node:path';
import { splitFrontMatter } from '../../markdown/front-matter';
import { type Fields, listOf, readYamlFields, textsAt, toFields } from '../../metadata-fields';
import type { Folder } from '../folder';
import { stemOf } from './file-names';
import type { Entry, Plan } from './plan';
import { readSettings } from './settings';

const FILE_LINE = /^[^#\s].{0,200}\.\w{2,8}$/;

/** Leanpub's `Book.txt`. No entries if the file is a book rather than a list of files. */
export function planFromBookTxt(folder: Folder, list: string): Plan {
  const base = posix.dirname(list);
  const lines = folder
    .text(list)
    .split('\n')
    .map((line) => line.trim());
  const names = lines.filter((line) => FILE_LINE.test(line));
  const find = (name: string): string | undefined =>
    folder.resolve(name, base) ?? folder.named(name);
  const entries = [...new Set(names)].flatMap((name) => {
    const path = find(name);
    return path && path !== list ? [{ path, depth: 0 }] : [];
  });
  const missing = names.filter((name) => !find(name));
  return {
    entries,
    source: 'joined',
    base,
    tool: 'leanpub',
    settings: readSettings(folder, base),
    missing,
  };
}

/** Quarto's `_quarto.yml`. No entries if the project is not a book. */
export function planFromQuarto(folder: Folder, project: string): Plan {
  const base = posix.dirname(project);
  const fields = readYamlFields(folder.text(project));
  const book = toFields(fields?.get('book')) ?? new Map<string, unknown>();
  const missing: string[] = [];
  const entriesOf = (list: unknown, depth: number): Entry[] =>
    listOf(list).flatMap((item): Entry[] => {
      const record = toFields(item) ?? new Map([['file', item]]);
      const [name] = textsAt(record, 'part', 'file', 'href');
      if (name === undefined || /^-+$/.test(name)) return [];
      const path = folder.resolve(name, base);
      if (!path && !record.has('part')) missing.push(name);
      if (!record.has('part')) return path ? [{ path, depth }] : [];
      const part: Entry = { path, title: path ? undefined : name, depth, opens: 'part' };
      return [part, ...entriesOf(record.get('chapters'), depth + 1)];
    });
  const entries = [
    ...entriesOf(book.get('chapters'), 0),
    ...entriesOf(book.get('appendices'), 0).map((entry): Entry => ({ opens: 'back', ...entry })),
  ];
  const settings = new Map([['lang', fields?.get('lang')], ...book]);
  return { entries, source: 'list', base, tool: 'pandoc', settings, missing };
}

/** bookdown takes the files that `_bookdown.yml` lists, or else `index.Rmd` and the rest by name. */
export function planFromBookdown(folder: Folder, marker: string): Plan {
  const base = posix.dirname(marker);
  const settingsPath = folder.resolve('_bookdown.yml', base);
  const fields: Fields = (settingsPath && readYamlFields(folder.text(settingsPath))) || new Map();
  const byFormat = toFields(fields.get('rmd-files'));
  const key = byFormat?.has('epub') ? 'epub' : 'html';
  const names = byFormat ? textsAt(byFormat, key) : textsAt(fields, 'rmd-files');
  const index = folder.resolve('index.Rmd', base) ?? folder.resolve('index.md', base);
  const subfolders = textsAt(fields, 'rmd-subdir').map((name) =>
    /^(?:true|yes)$/.test(name) ? '' : posix.join(base, name),
  );
  const isChapter = (path: string): boolean =>
    /\.rmd$/i.test(path) &&
    !/^_|^README$/i.test(stemOf(path)) &&
    (posix.dirname(path) === base || subfolders.some((name) => path.startsWith(name)));
  const paths =
    names.length > 0
      ? names.flatMap((name) => folder.resolve(name, base) ?? [])
      : folder.paths.filter(isChapter).sort(new Intl.Collator('en', { numeric: true }).compare);
  return {
    entries: [...new Set(index ? [index, ...paths] : paths)].map((path) => ({ path, depth: 0 })),
    source: 'joined',
    base,
    tool: 'pandoc',
    settings: index ? splitFrontMatter(folder.text(index)).fields : undefined,
    missing: names.filter((name) => !folder.resolve(name, base)),
  };
}
