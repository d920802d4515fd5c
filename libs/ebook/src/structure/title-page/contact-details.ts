import {
  authorOfByline,
  isName,
  isPlainlyName,
  withoutAdditions,
} from '../../support/language/labels/bylines';
import { contactSignsIn } from './contact-signs';
import { isCopyrightLine, namesPublisher } from './copyright';
import { isField } from './fields';
import { isPlainLine, type TitleLine } from './title-lines';

/** A town or a flat's number may stand between two lines that are plainly private. */
const MOST_LINES_BETWEEN = 3;
const IMPRINT_WITHIN = 6;
const LONGEST_HEADER = 10;
const MOST_FIELDS = 3;
const SHORT_LINE = 60;
const LARGER = 1.15;
const TRAILING =
  /^(?:www\.|https?:|@\w|member|active member|(?:genre|category|agent|pronouns):|represented by|usa$|uk$|united |canada$|australia$)/i;

/** The lines in which a submitted manuscript gives its author's address, phone and word count. */
export function findContactDetails(lines: TitleLine[]): TitleLine[] {
  const found = privateLines(lines);
  // A table that holds them is there for them, and the date or the genre goes with it.
  const blocks = new Set(found.map(({ index }) => index));
  const isAllPlain = (index: number): boolean =>
    lines.every((line) => line.index !== index || (isPlainLine(line) && !isByline(line)));
  const sharesTable = (line: TitleLine): boolean =>
    blocks.has(line.index) &&
    !line.isListed &&
    !isCopyrightLine(line.text) &&
    isAllPlain(line.index);
  return lines.filter((line) => found.includes(line) || sharesTable(line));
}

function privateLines(lines: TitleLine[]): TitleLine[] {
  const header = headerAboveTitle(lines);
  if (header.length > 0) return header.filter(({ text }) => !isCopyrightLine(text));
  return groupsOfSigns(lines).flatMap(([first, last]) => {
    const start = startOfBlock(lines, first);
    const block = lines.slice(start, endOfBlock(lines, start, last));
    if (isPrivate(block, lines.slice(0, start), lines[start + block.length]))
      return block.filter(({ text }) => !isCopyrightLine(text));
    return block.filter((line) => isLoneCount(line, lines));
  });
}

/** Among a story's rating, genre and status, its length is meant for the reader. */
function isLoneCount({ text, passage }: TitleLine, lines: TitleLine[]): boolean {
  if (text.length >= SHORT_LINE || !contactSignsIn(text).includes('count')) return false;
  const isAlone = lines.filter((line) => line.passage === passage).length === 1;
  return isAlone && lines.filter((line) => isField(line.text)).length <= MOST_FIELDS;
}

/** The name that opens the contact details, often on one line with the word count. */
export function senderOf([line]: TitleLine[]): string | undefined {
  const opening = line?.text.replace(/^name: |,.*|\s*(?:about|approx\S*|~)? ?\d.*/gi, '');
  const name = withoutAdditions(opening ?? '');
  return isName(name) ? name : undefined;
}

/** Plain short lines from the author's name down to the title, of which one is a sign. */
function headerAboveTitle(lines: TitleLine[]): TitleLine[] {
  const end = lines.findIndex((line) => !isPlainLine(line));
  const header = lines.slice(0, Math.max(end, 0));
  const sender = senderOf(header);
  const isHeader =
    sender !== undefined &&
    (header.length === 2 || isPlainlyName(sender)) &&
    header.length <= LONGEST_HEADER &&
    header.every((line) => line.page === 0 && line.text.length < SHORT_LINE && !isByline(line)) &&
    header.some(({ text }) => contactSignsIn(text).length > 0);
  const below = lines.slice(end);
  const hasMoreBelow = below.some(({ text }) => contactSignsIn(text).length > 0);
  return isHeader && !hasMoreBelow && !headsChapter(lines[end]) ? header : [];
}

function headsChapter({ passage }: TitleLine): boolean {
  return passage.role === 'heading' && (passage.level ?? 1) > 1;
}

/** The first and last index of each run of lines with signs, which no title or page interrupts. */
function groupsOfSigns(lines: TitleLine[]): [number, number][] {
  const groups: [number, number][] = [];
  lines.forEach((line, at) => {
    if (contactSignsIn(line.text).length === 0 || isByline(line)) return;
    const group = groups.at(-1);
    const joins =
      group &&
      at - group[1] <= MOST_LINES_BETWEEN + 1 &&
      lines.slice(group[1] + 1, at).every((other) => belongsWith(lines, other, lines[group[1]])) &&
      line.page === lines[group[1]].page;
    if (joins) group[1] = at;
    else groups.push([at, at]);
  });
  return groups;
}

/** The block begins with the sender's name, or at the top of the file. */
function startOfBlock(lines: TitleLine[], first: number): number {
  if (senderOf([lines[first]])) return first;
  let start = first;
  for (let at = first - 1; at >= 0 && at >= first - MOST_LINES_BETWEEN; at--) {
    if (!belongsWith(lines, lines[at], lines[first]) || (at === 0 && lines[at].centered)) break;
    if (at === 0 || senderOf([lines[at]]) || TRAILING.test(lines[at].text)) start = at;
    if (start === at && !lines[at].centered && lines[at].isSetApart) break;
  }
  return start;
}

/** A country or a web site may follow the last sign, and so may any line that ends the file's first block. */
function endOfBlock(lines: TitleLine[], start: number, last: number): number {
  const isNext = (at: number): boolean =>
    at < lines.length && !lines[at].isSetApart && belongsWith(lines, lines[at], lines[last]);
  let end = last + 1;
  while (isNext(end)) end++;
  const following = lines[end];
  const endsFirstBlock =
    start === 0 && (following?.isSetApart || following?.centered) && !lines[last].centered;
  if (!endsFirstBlock) end = last + 1;
  while (lines[end]?.page === lines[last].page && TRAILING.test(lines[end].text)) end++;
  return end;
}

/** An e-mail address under the title is kept, since authors print theirs on purpose. */
function isPrivate(block: TitleLine[], above: TitleLine[], below?: TitleLine): boolean {
  const kinds = new Set(block.flatMap(({ text }) => contactSignsIn(text)));
  if (!kinds.has('count') && isImprint(block, above)) return false;
  if (kinds.size > 1 || kinds.has('phone')) return true;
  const opensFile = above.length === 0 && below !== undefined && block.every(isPlainLine);
  return opensFile && block.length > 2 && !kinds.has('email');
}

/** An address on the copyright page, or under a publisher's name, is meant to be printed. */
function isImprint(block: TitleLine[], above: TitleLine[]): boolean {
  const { page } = block[0];
  const near = [...above.slice(-IMPRINT_WITHIN), ...block].filter((line) => line.page === page);
  const hasNotice = near.some(({ text }) => isCopyrightLine(text) || /^published by/i.test(text));
  return hasNotice && (page > 0 || near.some(({ text }) => namesPublisher(text)));
}

/** It is printed as a line of the block is, and is neither the title nor the byline. */
function belongsWith(lines: TitleLine[], line: TitleLine, member: TitleLine): boolean {
  return (
    line.page === member.page &&
    (member.centered || !line.centered) &&
    line.scale <= LARGER &&
    line.passage.role === 'body' &&
    !isByline(line) &&
    !isByline(lines[lines.indexOf(line) + 1])
  );
}

function isByline(line: TitleLine | undefined): boolean {
  return line !== undefined && authorOfByline(line.text) !== undefined;
}
