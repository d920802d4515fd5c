import { dirname, resolve } from 'node:path';
import { readInput } from '../files';
import { messageOf } from '../output';
import { TEXT_FIELDS } from './book-options';

const NUMBER_KEYS = new Set<unknown>(['seriesNumber', 'occurrence']);

/** A cover that it names is found from the file's own folder. */
export async function readFieldsFile(
  path: string,
  structuredFields: readonly string[],
): Promise<Record<string, unknown>> {
  const parsed = (await parse(decode(await readInput(path), path), path)) ?? {};
  if (typeof parsed !== 'object' || Array.isArray(parsed)) {
    throw new Error(`${path} must give fields by name, such as "title: Low Water"`);
  }
  const fields = parsed as Record<string, unknown>;
  const known = [...TEXT_FIELDS, ...structuredFields];
  for (const [name, value] of Object.entries(fields)) {
    if (!known.includes(name)) {
      throw new Error(`${path} has "${name}", which is not one of ${known.join(', ')}`);
    }
    if (value !== null && typeof value !== 'string' && !structuredFields.includes(name)) {
      throw new Error(`${name} in ${path} must be text`);
    }
  }
  if (typeof fields.cover === 'string') fields.cover = resolve(dirname(path), fields.cover);
  return fields;
}

/** Windows editors and shells also save as UTF-16, with a byte order mark. */
function decode(bytes: Buffer, path: string): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`Cannot read ${path}: save it as UTF-8`);
  }
}

async function parse(text: string, path: string): Promise<unknown> {
  try {
    if (/\.json$/i.test(path)) return JSON.parse(text) as unknown;
    // Values stay text, so that the title 1984 and an ISBN's leading zero survive.
    const yaml = await import('yaml');
    return yaml.parse(text, asNumber, { schema: 'failsafe', customTags: ['null'] }) as unknown;
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${messageOf(error).split(':\n')[0]}`);
  }
}

function asNumber(key: unknown, value: unknown): unknown {
  return NUMBER_KEYS.has(key) && typeof value === 'string' && value ? Number(value) : value;
}
