import { posix } from 'node:path';
import { readYamlBlock, splitFrontMatter } from '../../markdown/front-matter';
import { type Fields, readTomlFields, toFields } from '../../metadata-fields';
import type { Folder } from '../folder';

/** Files in which pandoc, GitBook, Jekyll and authors' own scripts keep the book's title and author. */
const SETTINGS_FILE =
  /^(?:meta(?:data)?|book|title|info|_?config|settings|epub)\.(?:ya?ml|json|toml|txt|md)$/i;
const LARGEST = 20_000;

/** What the settings files in or above `base` say. The nearer file wins. */
export function readSettings(folder: Folder, base: string): Fields {
  const files = folder.paths
    .filter((path) => SETTINGS_FILE.test(posix.basename(path)) && folder.size(path) <= LARGEST)
    .filter((path) => !path.includes('/') || `${base}/`.startsWith(`${posix.dirname(path)}/`))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  return new Map(files.flatMap((path) => [...(settingsIn(folder, path) ?? [])]));
}

export function isSettingsFile(folder: Folder, path: string): boolean {
  return SETTINGS_FILE.test(posix.basename(path)) && settingsIn(folder, path) !== undefined;
}

/** Undefined for a file that holds text for the book as well. */
function settingsIn(folder: Folder, path: string): Fields | undefined {
  if (folder.size(path) > LARGEST) return undefined;
  const text = folder.text(path);
  if (/\.toml$/i.test(path)) {
    const fields = readTomlFields(text);
    return toFields(fields?.get('book')) ?? fields;
  }
  const { fields, body } = splitFrontMatter(`${text}\n\n`);
  if (fields.size > 0) return body.trim() === '' ? fields : undefined;
  const bare = readYamlBlock(text);
  return bare?.has('title') || bare?.has('author') ? bare : undefined;
}
