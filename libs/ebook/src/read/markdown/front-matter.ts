import { parseDocument } from 'yaml';
import type { BookMetadata, TextField } from '../../model/metadata';
import type { Warnings } from '../../model/warnings';

const YAML_BLOCK =
  /^\s*---[ \t]*\n((?:#[^\n]*\n)*["']?[\w-]+["']?[ \t]*:.{0,20000}?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
const TOML_BLOCK = /^\+\+\+\n([\w-]+ *=.{0,20000}?)\n\+\+\+(?:\n|$)/s;
const PANDOC_BLOCK = /^% ([^\n]+)\n(?:%(?: ([^\n]*))?\n)?(?:% [^\n]*\n)?\n/;

const KEYS: Record<TextField, string[]> = {
  title: ['title'],
  subtitle: ['subtitle'],
  author: ['author', 'authors', 'creator'],
  language: ['lang', 'language'],
  description: ['description', 'abstract', 'summary'],
  series: ['series', 'belongs-to-collection'],
  publisher: ['publisher'],
  rights: ['rights', 'copyright'],
  isbn: ['isbn'],
  subject: ['subject'],
};

export function splitFrontMatter(
  text: string,
  warnings: Warnings,
): { metadata: Partial<BookMetadata>; body: string } {
  const pandoc = PANDOC_BLOCK.exec(text);
  const match = pandoc ?? YAML_BLOCK.exec(text) ?? TOML_BLOCK.exec(text);
  if (!match) return { metadata: {}, body: text };
  const fields = pandoc
    ? { title: pandoc[1], author: pandoc[2] }
    : (readYaml(match[1]) ?? readLines(match[1]));
  if (fields) return { metadata: toMetadata(fields), body: text.slice(match[0].length) };
  warnings.add(
    'FRONT_MATTER_UNREADABLE',
    'The block between --- lines at the top is not valid YAML, so it was kept as text.',
  );
  return { metadata: {}, body: text };
}

function readYaml(source: string): object | undefined {
  try {
    // Every value stays a string: a title may be 1984 and a language "no".
    const document = parseDocument(source, {
      schema: 'failsafe',
      uniqueKeys: false,
      logLevel: 'silent',
    });
    const fields: unknown = document.errors.length === 0 ? document.toJS() : undefined;
    return typeof fields === 'object' && fields !== null ? fields : undefined;
  } catch {
    return undefined;
  }
}

/** For TOML, and for `title: Dune: Part Two`, which people write and YAML forbids. */
function readLines(source: string): object | undefined {
  const lines = source.split('\n').filter((line) => /^[^\s#[-]/.test(line));
  const pairs = lines.map((line) => /^([\w-]+) *[:=](.*)$/.exec(line));
  if (!pairs.every((pair) => pair !== null)) return undefined;
  return Object.fromEntries(
    pairs.map(([, key, value]) => [key, value.trim().replace(/^(["'])(.*)\1$/, '$2')]),
  );
}

function toMetadata(fields: object): Partial<BookMetadata> {
  const values = new Map(
    Object.entries(fields).map(([key, value]) => [key.toLowerCase(), value as unknown]),
  );
  return Object.fromEntries(
    Object.entries(KEYS).flatMap(([field, keys]) => {
      const texts = keys.flatMap((key) => textsOf(values.get(key)));
      const value = field === 'author' ? texts.join(', ') : texts[0];
      return value ? [[field, value]] : [];
    }),
  );
}

/** A value may be a text, a record with a `name` or `text`, or a list of those. */
function textsOf(value: unknown): string[] {
  return (Array.isArray(value) ? (value as unknown[]) : [value]).flatMap((entry) => {
    const { name, text } = Object(entry) as Record<string, unknown>;
    const found = [entry, name, text].find((one) => typeof one === 'string')?.trim();
    return found ? [found] : [];
  });
}
