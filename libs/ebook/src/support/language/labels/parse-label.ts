import {
  endsClause,
  endsSentence,
  fold,
  startsLowerCase,
  withoutOrnaments,
} from '../../typography';
import { isDate } from './dates';
import { HAN_KINDS, isCaptionWord, kindOfKeyword, type LabelKind, spelledOut } from './keywords';
import { HAN_NUMERALS, readNumeral, valueOfHan } from './numerals';

/** A paragraph that starts the way a numbered heading does. */
export interface Label {
  kind: LabelKind;
  /** The same for all labels that count the same thing. */
  series: string;
  /** Undefined for "Chapter the Last", or a number word of a language that is not listed. */
  number?: number;
  /** As written. */
  text: string;
  title?: string;
  /** It may as well be the start of a sentence. */
  doubtful: boolean;
}

type Numbering = Pick<Label, 'kind' | 'series' | 'number'> & { length: number };

export const LONGEST_HEADING = 400;

const FIRST_WORD =
  /^(§|№|[\p{L}\p{M}]{1,20})(?:[.°] ?| ?[-–—:#_] ?(?=\d)| |(?=\d))(?:(?:the|no\.?|number) )?/iu;
const SENTENCE_START = /^(\p{Lu}[\p{Ll}'’]*)[.,]? (?:\p{Lu}\p{Ll}+,? )?(\p{Ll}+)/u;
const ARTICLE = /^(?:the|das|der|het|la|le|el|il) /i;
const KEYWORD_AFTER_NUMBER = /^\.? ([\p{L}\p{M}]+)/u;
const TWO_WORDS = /^([\p{L}\p{M}-]+) ([\p{L}\p{M}-]+)(?=[.:]|$)/u;
const CHAPTER_THE = /^(chapter) the ([\p{L}\p{M}-]+)(?=[.:]|$)/iu;
const ABOUT_A_CHAPTER =
  /^chapter (?:text|notes?|summary|index|list|end)$|^(?:next|previous|this) /i;
const SEPARATOR = /^ ?([.:;)#、．：]*)[ ,]*([-–—―·|]*) ?/;
/** What follows the 2 of "Chapter 2.5" or "Chapter 2b", which a serial puts between two chapters. */
const HALF_CHAPTER = /^(?:[.,]\d{1,2}|½|[a-d]\b)(?![\d.]\d)/i;
const LETTER_AFTER_NUMBER = /^(\d+)[a-d]\b/i;
const DOTTED = /^\d{1,2}(?:\.\d{1,2})*\.(\d{1,2})(?=\.? \p{Lu})/u;

const HAN_NUMBER = `[0-9０-９]{1,4}|[${HAN_NUMERALS}]{1,7}`;
const HAN_COUNTED = new RegExp(
  `^[第제] ?(${HAN_NUMBER}) ?([${Object.keys(HAN_KINDS).join('')}])分?`,
);
const HAN_VOLUME = new RegExp(`^[卷巻][之第]?(${HAN_NUMBER})`);
const HAN_BARE = new RegExp(`^[（(]?([${HAN_NUMERALS}]{1,4})(?:[）)]|(?=[、． ]|$))`);

export function parseLabel(paragraph: string): Label | undefined {
  if (paragraph.length > LONGEST_HEADING || isPlainlyProse(paragraph)) return undefined;
  const bare = withoutOrnaments(paragraph);
  const text = bare.startsWith('【') ? bare.replace(/^【(.*?)】/, '$1 ') : bare;
  const numbering =
    hanNumbering(text) ?? keywordFirst(text) ?? numberFirst(text) ?? unknownNumber(text);
  if (!numbering || (numbering.kind !== 'chapter' && isDate(text))) return undefined;
  return withTitle(text, numbering);
}

/** Nearly every paragraph is turned away here, before any costly work. */
function isPlainlyProse(text: string): boolean {
  if (/^(?:["“‘'„«「]|[-–—] ?\p{Lu}\p{Ll}.{20})/u.test(text)) return true;
  const words = text.length > 30 ? SENTENCE_START.exec(text) : null;
  return (
    words !== null &&
    !kindOfKeyword(fold(words[1])) &&
    !kindOfKeyword(fold(words[2])) &&
    (endsSentence(text) || endsClause(text))
  );
}

function hanNumbering(text: string): Numbering | undefined {
  if (text < '\u25cb' && !text.startsWith('(')) return undefined;
  const match = HAN_COUNTED.exec(text) ?? HAN_VOLUME.exec(text) ?? HAN_BARE.exec(text);
  if (!match) return undefined;
  const series = match[2] ?? (text[0] in HAN_KINDS ? text[0] : 'han');
  const kind = HAN_KINDS[series] ?? 'number';
  return { kind, series, number: valueOfHan(match[1]), length: match[0].length };
}

/** "Chapter IV", "Fit the First", "Day 3". */
function keywordFirst(text: string): Numbering | undefined {
  const match = FIRST_WORD.exec(text);
  if (!match) return undefined;
  const series = spelledOut(fold(match[1]));
  const kind = kindOfKeyword(series);
  // "Chapter-4" and "Chapter: 4" count, but "Catch-22" and "Age: 4" do not.
  if (kind !== 'chapter' && /[-–—:#_]/.test(match[0])) return undefined;
  if (!kind && (text.length > 100 || startsLowerCase(text))) return undefined;
  const rest = text.slice(match[0].length);
  const numeral = readNumeral(kind === 'chapter' ? rest.replace(LETTER_AFTER_NUMBER, '$1') : rest);
  if (!numeral) return undefined;
  if (!kind && (isCaptionWord(series) || ARTICLE.test(text) || readNumeral(text))) return undefined;
  const end = match[0].length + numeral.length;
  const extra =
    kind === 'chapter' && numeral.style === 'digits' ? HALF_CHAPTER.exec(text.slice(end)) : null;
  const number = numeral.value + (extra && !/^a/i.test(extra[0]) ? 0.5 : 0);
  return { kind: kind ?? 'word', series, number, length: end + (extra?.[0].length ?? 0) };
}

/** "Viertes Kapitel", "The First Book", "4.", "IV", "Four", "2.1". */
function numberFirst(text: string): Numbering | undefined {
  const dotted = DOTTED.exec(text);
  if (dotted) {
    const series = `dotted ${dotted[0].split('.').length}`;
    return { kind: 'section', series, number: Number(dotted[1]), length: dotted[0].length };
  }
  const start = (ARTICLE.exec(text) ?? /^\((?=\w+\)$)/.exec(text))?.[0].length ?? 0;
  const numeral = readNumeral(text.slice(start));
  if (!numeral) return undefined;
  const { value: number, style } = numeral;
  const end = start + numeral.length;
  const [after, word] = KEYWORD_AFTER_NUMBER.exec(text.slice(end)) ?? ['', ''];
  const kind = kindOfKeyword(fold(word));
  const endsLabel =
    kind === 'chapter' || style === 'words' || !/^ \p{L}/u.test(text.slice(end + after.length));
  // In "1. Chapter 1", as sites for serials write it, the keyword belongs to the title.
  const hasOwnNumber = /^ ?\d/.test(text.slice(end + after.length));
  if (kind && endsLabel && !hasOwnNumber)
    return { kind, series: fold(word), number, length: end + after.length };
  // "The First Quest" counts as "Quest 1" does.
  if (style === 'words' && start > 1 && /^ \p{Lu}\p{L}+(?:$|:)/u.test(text.slice(end)))
    return { kind: 'word', series: fold(word), number, length: end + after.length };
  return start > 1 ? undefined : { kind: 'number', series: style, number, length: end };
}

/** "Chapter the Last", "Ensimmäinen luku". */
function unknownNumber(text: string): Numbering | undefined {
  const match = TWO_WORDS.exec(text) ?? CHAPTER_THE.exec(text);
  if (!match || ABOUT_A_CHAPTER.test(match[0])) return undefined;
  const series = [fold(match[1]), fold(match[2])].find((word) => kindOfKeyword(word) === 'chapter');
  return series
    ? { kind: 'chapter', series, number: undefined, length: match[0].length }
    : undefined;
}

function withTitle(text: string, numbering: Numbering): Label | undefined {
  const { kind, series, number, length } = numbering;
  const rest = text.slice(length);
  const [separator, stop, dash] = SEPARATOR.exec(rest) ?? ['', '', ''];
  const title = rest.slice(separator.length);
  const label = {
    kind,
    series,
    number,
    text: text.slice(0, length + (stop ? rest.indexOf(stop) + stop.length : 0)),
    title: title || undefined,
    doubtful: number === undefined,
  };
  if (title === '') return endsClause(text) && !stop ? undefined : label;
  if (/^[.,:-]?\p{Nd}|^[!?%/'’]|^-\p{Ll}/u.test(rest)) return undefined;
  // "X-Ray", "24-Hour" and "I, Claudius" only begin like a number.
  if (kind !== 'chapter' && /^(?:-\S|,)/.test(rest) && kind !== 'part') return undefined;
  if (stop || dash) return label;
  const readsOn = startsLowerCase(title) || separator === '';
  if (kind === 'number' && (readsOn || series === 'words')) return undefined;
  if (!readsOn) return label;
  const isSentence = endsSentence(title) || endsClause(title) || title.length > 80;
  return isSentence || kind === 'word' ? undefined : { ...label, doubtful: true };
}
