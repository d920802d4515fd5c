import { authorOfByline } from '../../support/language/labels/bylines';
import { isCopyrightLine } from './copyright';
import type { TitleLine } from './title-lines';

const WORD_COUNT =
  /(?:^|\s)(?:(?:about|approx\w*\.?|around|ca\.?|~|word ?count:?)\s*)*\d[\d,. ]*k?\s*(?:words|wörter|mots|palabras|parole)\.?$|word ?count:?\s*(?:approx\w*\.?|about|~)?\s*\d/i;
const EMAIL = /[\w.+-]{1,64}@[\w-]{1,63}\.[a-z]{2,}/i;
const PHONE =
  /(?:^|[\s:])(?:\+\d{1,3}[ .-]?)?(?:\(\d{2,5}\)[ .-]?|\d{2,5}[ .-])(?:\d{2,4}[ .-]?){1,3}\d{2,4}(?:$|\s)|^\+?\d{9,13}$/;
const NOT_A_PHONE =
  /isbn|^\D*(?:\d{4}[-./ ]\d{1,2}[-./ ]\d{1,2}|\d{1,2}[-./ ]\d{1,2}[-./ ]\d{2,4}|(?:19|20)\d\d ?[-–] ?(?:19|20)\d\d)\D*$/i;
const STREET =
  /^(?:(?:flat|apt\.?|unit) \w+,? )?\d+\w?,? .{0,40}\b(?:st(?:reet)?|r(?:oa)?d|l(?:a)?ne?|ave(?:nue)?|dr(?:ive)?|way|c(?:our)?t|pl(?:ace)?|b(?:ou)?l(?:e)?v(?:ar)?d|close|terrace|crescent|row|square|circle|trail|highway|gardens|rue|calle|via)\b|^p\.? ?o\.? box \d|(?:stra(?:ss|ß)e|str\.|weg|gasse|platz|straat|gatan) \d+|^(?:calle|via|rua) .{2,40}\d|^address:/i;
const POSTCODE =
  /\b[A-Z]{2},? +\d{5}(?:-\d{4})?\b|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b|\b[A-Z]\d[A-Z] \d[A-Z]\d\b|^\d{5} \p{Lu}/u;
const MOST_LINES = 14;
const LONGEST_LINE = 120;

/**
 * The block in which a submitted manuscript gives its author's address, phone and word count.
 * An e-mail address alone is kept, since authors print theirs on purpose.
 */
export function findContactDetails(lines: TitleLine[]): TitleLine[] {
  const signs = lines.map(({ text }) => (text.length > LONGEST_LINE ? [] : signsIn(text)));
  const found = new Set<TitleLine>();
  for (let start = 0, end = 1; start < lines.length; start = end++) {
    while (end < lines.length && continuesBlock(lines, signs, end)) end++;
    const block = lines.slice(start, end);
    const kinds = new Set(signs.slice(start, end).flat());
    const opensFile =
      start === 0 && end < lines.length && block.length > 2 && !block.some(standsOut);
    const isPrivate =
      kinds.size > 1 ||
      kinds.has('phone') ||
      (opensFile && (kinds.has('count') || kinds.has('address')));
    // A publisher's address stands on the copyright page.
    const isImprint =
      lines.some(
        ({ text, page }, at) =>
          page === block[0].page &&
          at < end &&
          at >= start - 6 &&
          (isCopyrightLine(text) || /^published by/i.test(text)),
      ) && !kinds.has('count');
    if (block.length > MOST_LINES || isImprint) continue;
    const last = signs.slice(start, end).findLastIndex((own) => own.length > 0);
    block.forEach((line, at) => {
      const own = signs[start + at];
      if (
        isPrivate
          ? at <= last ||
            isTrailing(line) ||
            (opensFile && (lines[end].isSetApart || lines[end].centered))
          : own.includes('count') && line.text.length < 60
      )
        found.add(line);
    });
  }
  // Where empty lines stand between them, each line is a block of its own.
  const marked = lines.filter((line, at) => signs[at].length > 0 && line.page === 0);
  const kinds = new Set(marked.flatMap(({ text }) => signsIn(text)));
  if (kinds.size > 2 && !lines.some(({ text, page }) => page === 0 && isCopyrightLine(text))) {
    const [first, last] = [lines.indexOf(marked[0]), lines.indexOf(marked[marked.length - 1])];
    for (const line of lines.slice(first === 1 ? 0 : first, last + 1))
      if (marked.includes(line) || !standsOut(line)) found.add(line);
  }
  return lines.filter((line) => found.has(line));
}

function signsIn(text: string): string[] {
  const signs: string[] = [];
  if (EMAIL.test(text)) signs.push('email');
  if (!/\d/.test(text)) return signs;
  if (WORD_COUNT.test(text)) signs.push('count');
  if (PHONE.test(text) && !NOT_A_PHONE.test(text) && text.replace(/\D/g, '').length >= 7)
    signs.push('phone');
  if (STREET.test(text) || POSTCODE.test(text)) signs.push('address');
  return signs;
}

function continuesBlock(lines: TitleLine[], signs: string[][], at: number): boolean {
  const [above, line] = [lines[at - 1], lines[at]];
  const isOtherKind = (index: number): boolean =>
    signs[index].length === 0 &&
    standsOut(lines[index]) &&
    lines[index].centered !== lines[index === at ? at - 1 : at].centered;
  const isTitle = (index: number): boolean =>
    signs[index].length === 0 &&
    (lines[index].scale > 1.15 ||
      lines[index].passage.role !== 'body' ||
      isByline(lines[index]) ||
      isByline(lines[index + 1]));
  return (
    !line.isSetApart &&
    line.page === above.page &&
    line.text.length <= LONGEST_LINE &&
    ![at - 1, at].some((index) => isTitle(index) || isOtherKind(index))
  );
}

function isByline(line: TitleLine | undefined): boolean {
  return line !== undefined && authorOfByline(line.text) !== undefined;
}

function standsOut(line: TitleLine): boolean {
  return line.centered || line.scale > 1.15 || line.passage.role !== 'body' || isByline(line);
}

/** A country, a web site or a membership under the last line that is plainly private. */
function isTrailing({ text }: TitleLine): boolean {
  return /^(?:www\.|https?:|member|active member|genre:|category:|agent:|represented by|usa$|uk$|united |canada$|australia$)/i.test(
    text,
  );
}
