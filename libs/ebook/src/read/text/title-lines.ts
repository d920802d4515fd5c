import { splitHeading } from '../../structure/headings/find-sections';
import { authorOfByline, matterOf } from '../../support/language/labels/matter';
import { LONGEST_TITLE } from '../../structure/headings/survey';
import {
  collapseSpace,
  comparable,
  endsSentence,
  isCapitals,
  isTitleCase,
  withoutOrnaments,
} from '../../support/typography';
import { normalizeLanguage } from '../../support/language/normalize-language';
import type { BookMetadata } from '../../model/document';
import type { ReadContext } from '../../model/reader';
import type { Passage } from './layout/passages';

type Named = Pick<Partial<BookMetadata>, 'title' | 'author' | 'language'>;

const FIELD = /^(title|author|language)[ \t]*:[ \t]*(\S.{0,400})((?:\n {2,}\S.{0,200}){0,3})$/gim;
/** After a shorter line, an indented one is a subtitle or a second author, and not the same name. */
const WRAPPED_FIELD = 55;
const FIELDS_AT_TOP = /^\s*(?:[\w ]{2,20}:.*\n+(?: {2,}\S.*\n+)*)+/;
const TOP_LENGTH = 2000;
const MOST_TITLE_LINES = 5;

/** The `Title:`, `Author:` and `Language:` lines of a Gutenberg header, or at a file's very top. */
export function readFields(header: string, body: string): Named {
  const source = header || (FIELDS_AT_TOP.exec(`${body.slice(0, TOP_LENGTH)}\n`)?.[0] ?? '');
  const named: Named = {};
  for (const [, name, line, more] of source.matchAll(FIELD)) {
    const written = line.length >= WRAPPED_FIELD ? line + more : line;
    const field = name.toLowerCase() as keyof Named;
    const value = field === 'language' ? normalizeLanguage(written) : collapseSpace(written);
    if (value) named[field] ??= value;
  }
  return named;
}

/** The title and by-line with which a manuscript opens, and how many passages they take. */
export function readTitleLines(
  passages: Passage[],
  submitted: ReadContext['submitted'],
): { named: Named; count: number } {
  const lines: string[] = [];
  const title = passages.slice(0, MOST_TITLE_LINES).findIndex(({ text }) => !text.startsWith('['));
  for (const { text } of passages.slice(0, MOST_TITLE_LINES + 2)) {
    if (text.length > LONGEST_TITLE) break;
    lines.push(withoutOrnaments(text));
  }
  for (let at = 0; at + 1 < lines.length && at < MOST_TITLE_LINES && isTitleLine(lines[at]); at++) {
    const next = lines[at + 1];
    const hasLoneBy = /^by$/i.test(next);
    const author = authorOfByline(hasLoneBy ? `by ${lines[at + 2] ?? ''}` : next);
    const isVerse =
      passages[at + 2]?.blankBefore === 0 &&
      passages[at + 1].blankBefore === 0 &&
      /,$/.test(next + lines[at]);
    if (author && !isVerse && title >= 0 && title <= at)
      return {
        named: { title: lines[title].replace(/[;,:]$/, ''), author },
        count: at + (hasLoneBy ? 3 : 2),
      };
  }
  const isSame = (line?: string, name?: string): boolean =>
    Boolean(line && name) && comparable(line ?? '') === comparable(name ?? '');
  return {
    named: {},
    count: isSame(lines[0], submitted.title) ? 1 + Number(isSame(lines[1], submitted.author)) : 0,
  };
}

function isTitleLine(line: string): boolean {
  if (line === '' || splitHeading(line).label?.match(/\p{L}{3}.* /u) || matterOf(line))
    return false;
  return !endsSentence(line) || isCapitals(line) || isTitleCase(line);
}
