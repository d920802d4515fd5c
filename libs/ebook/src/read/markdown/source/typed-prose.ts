import { shareOf } from '../../../support/statistics';
import { endsSentence, FENCE_LINE, replaceOutsideCode } from './fences';

const UNSPACED_HEADING = /^(#{1,6})[\u00a0\u3000]?([^\s#!][^\n]{0,120})$/gm;
/** `##Salt##`, as older Markdown allowed, but not `# Learning C#`. */
const CLOSED_HEADING = /^(#{2,6}(?!#))([^#\n]{0,120}[^#\s\\])\1[ \t]*$/gm;
const UNDERLINE = /^ {0,3}(?:-+|={3,})[ \t]*$/gm;
const INDENTED = /^(?:\t| {4})[ \t]*(?=\S)/gm;
/** With the lines over which its sentence is wrapped. */
const DASHED = /^- (.+(?:(?<![.!?…])\n[^\s#>-].*){0,40})$/gm;
/** CommonMark ends an address at a space, but the names of people's files are full of them. */
const SPACED_ADDRESS =
  /\]\((?![<\s])((?=[^()\n]{0,300} )[^()<>"\n]{1,300}?(?:\.\w{2,8}(?:#[\w-]*)?|\}\}))((?: "[^"\n]{0,300}")?)\)/g;
/** It would also take the Markdown straight under such a tag for HTML. */
const LONE_TAG =
  /^(<\/?(?:div|center|section|aside|details)(?: [^<>\n]{0,300})?>)[ \t]*\n(?=[^\s<])/gm;
/** Blank lines mean nothing in Markdown, so a line of fixed space is how an author leaves a gap. */
const SPACER = /\n\n(?:&nbsp;|&#x200B;|<br ?\/?>|[\u00a0\u2000-\u200b\u205f])+ *\n(?=\n)/g;
/** A typist's scene break and a section's number, of which CommonMark makes lists with nothing in them. */
const LONE_BULLET = /\n\n([-*+])[ \t]*\n(?!\n*(?:\1\s|[ \t]{2}))/g;
const LONE_NUMBER = /^(\d{1,3})(?=[.)][ \t]*\n(?!\n*(?:[ \t]{2}|\d+[.)] )))/gm;
/** CommonMark would hide `[Ilse]: Coming.` as the address of a link. Notes to self are hidden so on purpose. */
const BRACKETED_SPEAKER =
  /^(?=\[(?!comment|todo|fixme|note)\p{L}[\p{L} ]{0,30}\]: +["“]?\p{L}+[.!?…]+["”]? *$)/gimu;
/** A mark that was pushed to the middle of the page, between two paragraphs that are not indented. */
const INDENTED_MARK = /\n\n(?:\t| {4})[ \t]*[#~][#~ ]*\n(?=\n\S)/g;
/** A name under a quotation or the close of a letter, which would be a list of one item. */
const DASHED_NAME = /^(> ?)?- (?=[*_]?[\p{Lu}\p{Lo}].{0,100}(?:\n\n(?![-\s])|\n?(?![^])))/gmu;
const FEWEST_SPACERS = 3;
const LEAST_PARAGRAPHS_TO_A_SPACER = 8;
const LONGEST_UNDERLINED_HEADING = 100;
const LONG_LINE = 100;

/** What the whole manuscript shows of how its author types. */
export interface TypingConventions {
  spacesHeadings: boolean;
  indentsParagraphs: boolean;
  dashesSpeech: boolean;
  spacesScenes: boolean;
}

export function typingConventions(source: string): TypingConventions {
  return {
    spacesHeadings: /^#{1,6} +\S/m.test(source),
    indentsParagraphs: indentsParagraphs(source),
    dashesSpeech: dashesSpeech(source),
    spacesScenes: spacesScenes(source),
  };
}

/** Keeps what a novelist typed from meaning something else in Markdown. The text holds no listing. */
export function asTypedProse(text: string, conventions: TypingConventions): string {
  const linked = replaceOutsideCode(
    text,
    SPACED_ADDRESS,
    ([, address, title]) => `](<${address}>${title})`,
  );
  const parted = conventions.spacesScenes ? linked.replace(SPACER, '\n\n* * *\n') : linked;
  const prose = (conventions.indentsParagraphs ? parted.replace(INDENTED, '\n') : parted)
    .replace(LONE_TAG, '$1\n\n')
    .replace(CLOSED_HEADING, '$1$2')
    .replace(UNSPACED_HEADING, (line, marks: string, words: string) =>
      isHeading(marks, words.trim(), conventions)
        ? `${marks} ${words.replace(/(?<=\d|\S{2})#$/, '')}`
        : line,
    )
    .replace(UNDERLINE, (line, index: number, all: string) =>
      followsProse(all, index, line) ? '\n* * *\n' : line,
    )
    .replace(LONE_BULLET, (line, bullet: string, index: number, all: string) =>
      lineAbove(all, index).startsWith(`${bullet} `) ? line : '\n\n* * *\n\n',
    )
    .replace(INDENTED_MARK, (line, index: number, all: string) =>
      /^\s/.test(lineAbove(all, index)) ? line : '\n\n* * *\n',
    )
    .replace(DASHED_NAME, asSignature)
    .replace(LONE_NUMBER, '$1\\')
    .replace(/^(1\d{3}|20\d\d)\.(?= \S)/gm, '$1\\.');
  const spoken = prose.includes(']: ') ? prose.replace(BRACKETED_SPEAKER, '\\') : prose;
  const unfenced = /```|~~~/.test(spoken) ? spoken.replace(FENCE_LINE, asText) : spoken;
  return conventions.dashesSpeech ? unfenced.replace(DASHED, '\n\\- $1') : unfenced;
}

/** `#Chapter One` is one; `#draft`, `#MeToo #FF` and `#1 was missing.` are not. */
function isHeading(marks: string, words: string, { spacesHeadings }: TypingConventions): boolean {
  if (/ #\w/.test(words) || !/[\p{L}\p{N}]/u.test(words)) return false;
  if (marks.length > 1) return true;
  if (spacesHeadings && words.endsWith('#')) return false;
  if (/^\p{Ll}/u.test(words)) return /^(?:chapter|part|prologue|epilogue)\b/.test(words);
  if (/[.,;]["”]?$/.test(words) && /^\S+ \p{Ll}|(?:\S+ ){8}/u.test(words)) return false;
  return !spacesHeadings || !/^\d|^\S*(?:\p{Ll}\p{Lu}|[_/])\S*$|^[A-Z]+$/u.test(words);
}

/**
 * Whether the lines above a row of dashes are a paragraph, which the row would make a heading.
 * Equals signs under one short sentence do mark a heading.
 */
function followsProse(text: string, index: number, row: string): boolean {
  if (index < 2 || text[index - 2] === '\n') return false;
  const start = text.lastIndexOf('\n', index - 2) + 1;
  const line = text.slice(start, index - 1).trim();
  if (line === '' || /^[#|]/.test(line) || (row.trim() === '-' && /^[-\s]/.test(text[start])))
    return false;
  const endsLongerText = start > 1 && text[start - 2] !== '\n';
  const isSentence = /[.…。"”»」]$/.test(line) && /^["“«「]|[。]|(?:\S+ ){3}\p{Ll}/u.test(line);
  // Three dashes under two lines of words or more are a rule.
  const above = text.slice(text.lastIndexOf('\n', start - 2) + 1, start);
  const isRule = row.trim() === '---' && /^[^#]*\p{L}/u.test(above);
  return (
    line.length > LONGEST_UNDERLINED_HEADING ||
    (isSentence && !row.includes('=')) ||
    (endsLongerText && (isRule || endsSentence(line)))
  );
}

/** The last line with words in it before `index`. */
function lineAbove(text: string, index: number): string {
  let end = index;
  while (end > 0 && /[\s>]/.test(text[end - 1])) end--;
  return text.slice(text.lastIndexOf('\n', end - 1) + 1, end);
}

function asSignature(dash: string, quoted: string | undefined, index: number, all: string): string {
  const above = lineAbove(all, index);
  if (/^[>\s]*[-*+] |^>? {2}|:$/.test(above)) return dash;
  if (quoted) return above.startsWith('>') ? '>\n> \\- ' : dash;
  return above.endsWith(',') ? '\n\\- ' : dash;
}

/** For a line that looks like a fence and opens no listing. */
function asText(line: string, prefix: string, marker: string, info: string): string {
  if (prefix.trim() !== '' || (marker[0] === '`' && info !== '')) return line;
  return info.trim() === '' && marker[0] === '~'
    ? '\n* * *\n'
    : `\n${line.replace(/[~`]/g, '\\$&')}\n`;
}

function indentsParagraphs(source: string): boolean {
  if (source.search(INDENTED) < 0) return false;
  const lines = source.split('\n').filter((line) => line.trim() !== '');
  const indented = lines.filter((line) => /^(?:\t| {4})/.test(line));
  const sentences = indented.filter(endsSentence);
  return (
    indented.length >= lines.length / 2 &&
    sentences.length >= indented.length * 0.8 &&
    sentences.some((line) => line.length > LONG_LINE && !/^\s*[-*+] /.test(line))
  );
}

/** Gaps part scenes if they are few, and nearly all stand between two paragraphs of a story. */
function spacesScenes(source: string): boolean {
  const gaps = [...source.matchAll(SPACER)];
  if (gaps.length < FEWEST_SPACERS) return false;
  const partsProse = ({ index, 0: { length } }: RegExpExecArray): boolean =>
    endsSentence(source.slice(Math.max(0, index - 5), index)) &&
    /^\s*[*_]?[\p{L}"“«„'‘—]/u.test(source.slice(index + length, index + length + 9));
  return (
    shareOf(gaps, partsProse) >= 0.8 &&
    source.split('\n\n').length > gaps.length * LEAST_PARAGRAPHS_TO_A_SPACER
  );
}

/** In many languages a speech opens with a dash. Unlike items, speeches are sentences, and some ask or exclaim. */
function dashesSpeech(source: string): boolean {
  const lines = source.match(DASHED) ?? [];
  if (lines.length < 4 || /^ +[-*] |^- (?:\*\*|\[)|`/m.test(source)) return false;
  const share = (holds: (line: string) => boolean): number =>
    lines.filter(holds).length / lines.length;
  const lively = share((line) => /[?!…]| [-–—] /.test(line));
  const introduced = source.match(/:\n+- /g)?.length ?? 0;
  const exchanges = source.match(/^[^-\n].*\n+- /gm)?.length ?? 0;
  return (
    share(endsSentence) >= 0.85 &&
    lively >= 0.2 &&
    share((line) => line.trimEnd().endsWith('?')) <= 0.7 &&
    exchanges >= 2 &&
    introduced <= exchanges / 2
  );
}
