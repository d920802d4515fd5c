import type { Sample } from './convert-file';
import type { Random } from '../support/random';
import { unzip, zip } from '../support/zip';

type Mutation<T> = (input: T, random: Random) => T;

const VALUES = [
  '',
  '0',
  '-1',
  '9',
  '1e308',
  '99999999999999999999',
  'NaN',
  '__proto__',
  'constructor',
  '#',
  '%',
  '%9%1',
  '../x',
  'a b',
  '&#x202e;',
  'javascript:x',
  'data:,',
  'https://[',
  'https://example.com/%zz#a#b',
  'restart',
  'x'.repeat(5000),
];
const TEXTS = [
  '\0',
  '\f',
  '\uffff',
  '\ud800',
  '\u2028',
  '\u00a0',
  '😀',
  'שלום',
  '第四回',
  '\n\n',
  '\n\nChapter 1\n\n',
  '\n# ',
  '\n> ',
  '\n    ',
  '```',
  '[^a]',
  '^[',
  '](',
  '*',
  '_',
  '|',
  ']]>',
  '&#0;',
  '&amp;',
  '<',
  '<!--',
  '<table>',
  '<a href="#n">',
  '$',
  '$$',
  '\\',
  '{',
  '}',
  '%%',
  '[[',
];
const OPENING_TAG = /<([\w:]+)[^<>]*>/;

const BYTE_MUTATIONS: Mutation<Buffer>[] = [
  (bytes, random) => bytes.subarray(0, random.below(bytes.length)),
  (bytes, random) => overwrite(bytes, random.below(bytes.length), random),
  // A ZIP file's directory is at its end.
  (bytes, random) =>
    overwrite(bytes, bytes.length - 1 - random.below(Math.min(bytes.length, 600)), random),
];

const MARKUP_MUTATIONS: Mutation<string>[] = [
  (text, random) => replaceOne(text, /="[^"]*"/g, random, () => `="${random.pick(VALUES)}"`),
  (text, random) => replaceOne(text, /\s[\w:-]+="[^"]*"/g, random, () => ''),
  (text, random) => replaceOne(text, /[\s>]/g, random, (found) => found + random.pick(TEXTS)),
  (text, random) =>
    replaceOne(text, /[^\s<>="]{1,40}/g, random, (word) => word.repeat(random.pick([0, 2, 300]))),
  (text, random) => changeElement(text, random, () => ''),
  (text, random) =>
    changeElement(text, random, (element) => element.repeat(element.length < 2000 ? 20 : 2)),
  (text, random) => {
    const [start, end] = someElement(text, random);
    return changeElement(text, random, (element) =>
      element.replace('>', () => `>${text.slice(start, end)}`),
    );
  },
];

const CONTROL_WORD = /\\[a-z]+-?\d* ?/gi;
const RTF_MUTATIONS: Mutation<string>[] = [
  (text, random) =>
    replaceOne(text, /(?<=[a-z])-?\d+/g, random, () => random.pick(VALUES.slice(0, 6))),
  (text, random) =>
    replaceOne(text, CONTROL_WORD, random, (word) => word.repeat(random.pick([0, 2, 300]))),
  (text, random) =>
    replaceOne(
      text,
      CONTROL_WORD,
      random,
      (word) => word + random.pick(text.match(CONTROL_WORD) ?? ['']),
    ),
  (text, random) =>
    replaceOne(text, /[{}]/g, random, () => random.pick(['', '{', '}', '{{', '}}'])),
  (text, random) =>
    replaceOne(text, /\{[^{}]*\}/g, random, (group) => group.repeat(random.pick([0, 20]))),
  (text, random) => replaceOne(text, / /g, random, () => ` ${random.pick(TEXTS)}`),
];

/** Mostly damages the markup, inside an archive too, since damaged bytes are soon refused. */
export function mutate({ name, bytes }: Sample, random: Random): Sample {
  const original = Buffer.from(bytes);
  if (!/\.(docx|odt|epub|zip)$/i.test(name)) return { name, bytes: mutateFile(original, random) };
  if (random.below(8) === 0) return { name, bytes: random.pick(BYTE_MUTATIONS)(original, random) };
  const files = unzip(original);
  const names = [...files.keys()];
  const main = names.filter((entry) => /(document|content)\.xml$|\.opf$/.test(entry));
  const target = random.pick(main.length > 0 && random.below(2) === 0 ? main : names);
  if (random.below(15) === 0) files.delete(target);
  else files.set(target, mutateFile(files.get(target) ?? original, random));
  return { name, bytes: zip(files) };
}

function mutateFile(bytes: Buffer, random: Random): Buffer {
  if (random.below(8) === 0) return random.pick(BYTE_MUTATIONS)(bytes, random);
  if (bytes.includes(0)) return overwrite(bytes, random.below(bytes.length), random);
  let text = bytes.toString();
  const mutations = text.startsWith('{\\rtf') ? RTF_MUTATIONS : MARKUP_MUTATIONS;
  for (let left = random.pick([1, 2, 4, 12]); left > 0; left--) {
    text = random.pick(mutations)(text, random);
  }
  return Buffer.from(text);
}

function overwrite(bytes: Buffer, start: number, random: Random): Buffer {
  const from = Math.max(start, 0);
  const end = Math.min(from + 1 + random.below(4), bytes.length);
  return Buffer.from(bytes).fill(random.pick([0, 255, random.below(256)]), from, end);
}

function replaceOne(
  text: string,
  pattern: RegExp,
  random: Random,
  change: (found: string) => string,
): string {
  pattern.lastIndex = random.below(text.length);
  const match = pattern.exec(text);
  return match
    ? text.slice(0, match.index) + change(match[0]) + text.slice(pattern.lastIndex)
    : text;
}

function changeElement(text: string, random: Random, change: (element: string) => string): string {
  const [start, end] = someElement(text, random);
  return text.slice(0, start) + change(text.slice(start, end)) + text.slice(end);
}

/** The bounds of an element or, in text that has none, of a stretch of it. */
function someElement(text: string, random: Random): [start: number, end: number] {
  const from = random.below(text.length);
  const tag = OPENING_TAG.exec(text.slice(from, from + 300));
  if (!tag) return [from, from + random.below(80)];
  const start = from + tag.index;
  const closing = tag[0].endsWith('/>') ? -1 : text.indexOf(`</${tag[1]}>`, start);
  return [start, closing < 0 ? start + tag[0].length : closing + `</${tag[1]}>`.length];
}
