import type { Warnings } from '../../model/warnings';
import { type Fields, readTomlFields, readYamlFields, toFields } from '../metadata-fields';

const YAML_BLOCK =
  /^\s*---[ \t]*\n((?:(?:#[^\n]*)?\n){0,20}["']?[\w-]+["']?[ \t]*:.{0,20000}?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/s;
const TOML_BLOCK = /^\s*\+\+\+[ \t]*\n(.{0,20000}?)\n\+\+\+[ \t]*(?:\n|$)/s;
const PANDOC_BLOCK = /^% ([^\n]+)\n(?:%(?: ([^\n]*))?\n)?(?:% [^\n]*\n)?\n/;
/** MultiMarkdown's, which has no lines around it. */
const BARE_BLOCK =
  /^(?=title:)(?:(?:title|subtitle|authors?|date|language|copyright|keywords): [^\n]+\n){2,}\n/i;

export interface FrontMatter {
  fields: Fields;
  body: string;
}

export function splitFrontMatter(text: string, warnings?: Warnings): FrontMatter {
  const [pandoc, toml] = [PANDOC_BLOCK.exec(text), TOML_BLOCK.exec(text)];
  const match = pandoc ?? toml ?? YAML_BLOCK.exec(text) ?? BARE_BLOCK.exec(text);
  if (!match) return { fields: new Map(), body: text };
  const fields = pandoc
    ? toFields({ title: pandoc[1], author: pandoc[2]?.split(';') })
    : toml
      ? readTomlFields(toml[1])
      : readYamlBlock(match[1] ?? match[0]);
  if (fields) return { fields, body: text.slice(match[0].length) };
  warnings?.add(
    'FRONT_MATTER_UNREADABLE',
    `The block between ${toml ? '+++ lines at the top is not valid TOML' : '--- lines at the top is not valid YAML'}, so it was kept as text.`,
  );
  return { fields: new Map(), body: text };
}

/** Also takes `title: Dune: Part Two`, which people write and YAML forbids. */
export function readYamlBlock(source: string): Fields | undefined {
  const quoted = (_: string, key: string, value: string): string =>
    `${key}: ${JSON.stringify(value.trim().replace(/^(["'])(.*)\1$/, '$2'))}`;
  return (
    readYamlFields(source) ?? readYamlFields(source.replace(/^([\w-]+):([^\n]*[^\s|>])/gm, quoted))
  );
}
