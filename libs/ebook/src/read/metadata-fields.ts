import { parse as parseToml } from 'smol-toml';
import { parseDocument } from 'yaml';
import type { BookMetadata, Contributor, TextField } from '../model/metadata';
import { splitKeywords, toSeriesNumber } from './metadata-values';

/** Front matter or a book's settings file, by its keys in lower case with hyphens. */
export type Fields = ReadonlyMap<string, unknown>;

const KEYS: Record<Exclude<TextField, 'author'>, string[]> = {
  title: ['title'],
  subtitle: ['subtitle'],
  language: ['lang', 'language'],
  description: ['description', 'abstract', 'summary'],
  series: ['series', 'belongs-to-collection'],
  publisher: ['publisher'],
  rights: ['rights', 'copyright'],
  isbn: ['isbn', 'identifier'],
  subject: ['subject'],
};

/** The keys that name people in each role, which are also the words and MARC codes for it. */
const ROLES: [Contributor['role'], RegExp][] = [
  ['author', /^(?:authors?|creators?|aut)$/],
  ['editor', /^(?:editors?|edt)$/],
  ['translator', /^(?:translators?|trl)$/],
  ['illustrator', /^(?:illustrators?|ill)$/],
  ['introduction', /^(?:aui|win)$/],
  ['cover', /^(?:cover-(?:artist|designer)|cov)$/],
];

export function readYamlFields(source: string): Fields | undefined {
  try {
    // Every value stays a string: a title may be 1984 and a language "no".
    const options = { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' } as const;
    const document = parseDocument(source, options);
    return document.errors.length === 0 ? toFields(document.toJS()) : undefined;
  } catch {
    return undefined;
  }
}

export function readTomlFields(source: string): Fields | undefined {
  try {
    return toFields(parseToml(source));
  } catch {
    return undefined;
  }
}

export function toFields(record: unknown): Fields | undefined {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) return undefined;
  return new Map(
    Object.entries(record).map(([key, value]) => [key.toLowerCase().replace(/[_ ]/g, '-'), value]),
  );
}

export function toMetadata(fields: Fields): Partial<BookMetadata> {
  const metadata: Partial<BookMetadata> = {};
  for (const [field, keys] of Object.entries(KEYS)) {
    const [value] = textsAt(fields, ...keys);
    if (value) metadata[field as TextField] = value;
  }
  const subtitle = listOf(fields.get('title')).find((one) => partOf(one, 'type') === 'subtitle');
  if (subtitle) metadata.subtitle ??= textOf(subtitle);

  const contributors = contributorsIn(fields);
  const authors = contributors.filter(({ role }) => role === 'author').map(({ name }) => name);
  if (authors.length > 0) metadata.author = authors.join(', ');
  if (contributors.length > Math.min(authors.length, 1)) metadata.contributors = contributors;

  const keywords = splitKeywords(textsAt(fields, 'keywords'));
  if (keywords.length > 0) metadata.keywords = keywords;
  const seriesNumber = toSeriesNumber(
    textsAt(fields, 'series-number', 'seriesnumber', 'series-index', 'group-position')[0] ??
      partOf(fields.get('series'), 'number'),
  );
  return seriesNumber === undefined ? metadata : { ...metadata, seriesNumber };
}

export function textsAt(fields: Fields, ...keys: string[]): string[] {
  return keys.flatMap((key) => listOf(fields.get(key)).flatMap((one) => textOf(one) ?? []));
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function contributorsIn(fields: Fields): Contributor[] {
  return [...fields].flatMap(([key, value]) => {
    if (!roleNamed(key) && !/^contributors?$/.test(key)) return [];
    return listOf(value).flatMap((entry) => {
      const stated = partOf(entry, 'role')?.toLowerCase() ?? key;
      const name = textOf(entry);
      const role = stated === 'introduction' || stated === 'cover' ? stated : roleNamed(stated);
      return name && (role ?? roleNamed(key)) ? [{ name, role: role ?? 'author' }] : [];
    });
  });
}

function roleNamed(word: string): Contributor['role'] | undefined {
  return ROLES.find(([, pattern]) => pattern.test(word))?.[0];
}

/** A value may be a text, or a record with a `name` or `text`. Code that was never run is neither. */
function textOf(value: unknown): string | undefined {
  const text = scalar(value) ?? partOf(value, 'name') ?? partOf(value, 'text');
  return text?.includes('`r ') ? undefined : text;
}

function partOf(record: unknown, key: string): string | undefined {
  return scalar(toFields(record)?.get(key));
}

function scalar(value: unknown): string | undefined {
  return (typeof value === 'string' || typeof value === 'number') && String(value).trim() !== ''
    ? String(value).trim()
    : undefined;
}
