import { posix } from 'node:path';
import { matterOf } from '../../../support/language/labels/matter';
import { readNumeral } from '../../../support/language/labels/numerals';
import { parseLabel } from '../../../support/language/labels/parse-label';

/** Where a name puts a file in the book. They are in order. */
export const PLACES = ['title', 'front', 'prologue', 'body', 'epilogue', 'back'] as const;

export interface FileName {
  /** Without the extension, and with spaces between its words. */
  words: string;
  place: (typeof PLACES)[number];
  /** It is known by name, as a preface or an interlude is. */
  isMatter: boolean;
  /** Empty for a name that is not one of a series. */
  numbers: number[];
  kind?: 'part' | 'chapter' | 'scene';
}

const EXTENSION = /\.[a-z]{2,8}$/i;
const DATE = /^\d{4}-\d\d-\d\d[ _-]+(?=\S)/;
const ORDINAL = /^\d+(?:[._-]\d+)*[a-z]?[ ._)–-]+(?=[^\d ._)–-])/;
const TITLE_PAGE = /^(?:title ?(?:page)?|half ?title|cover|front ?matter|front)$/i;
const BACK_PAGE = /^(?:back ?matter|back|about|credits|thanks|appendixes|appendices)$/i;
const EXTRA = /^(?:bonus|extra|side story|(?:final|last) chapter|the end|ending)\b/i;
const OPENS_STORY = /^(?:prol|prel|pról|пролог|序|楔|引|プロ|프롤)/i;
const SMALL_WORD = /^(?:an?|and|at|but|by|for|in|of|on|or|the|to|with)$/;

export function describeName(path: string): FileName {
  const stem = stemOf(path);
  const words = spaced(stem.replace(DATE, '').replace(ORDINAL, ''));
  const label = parseLabel(capitalized(words));
  const kind = /^(?:scene|sc) ?\d/i.test(words) ? 'scene' : kindOf(label?.kind);
  const named = placeOf(words);
  if (/^\d/.test(stem))
    return { words, kind, place: 'body', isMatter: !!named, numbers: digitsOf(stem) };
  const numbers = numbersOf(
    words,
    label?.kind === 'word' && !/\d/.test(words) ? undefined : label?.number,
  );
  return { words, kind, place: named ?? 'body', isMatter: !!named, numbers: named ? [] : numbers };
}

export function isTitlePage(path: string): boolean {
  return TITLE_PAGE.test(describeName(path).words);
}

/** `03_the-keys.md` is "The Keys", and `ch03-keys.md` "Chapter 3: Keys". */
export function titleFromName(path: string): string {
  const { words } = describeName(path);
  const plain = words.replace(/^(\D{0,12}?)0+(?=\d)/, '$1');
  const titled = /\p{Lu}/u.test(plain.replace(/^Chapter/, '')) ? plain : capitalized(plain);
  return titled.replace(/^((?:chapter|part) \d+) (?=\p{L})/iu, '$1: ');
}

export function stemOf(path: string): string {
  return posix.basename(path).replace(EXTENSION, '');
}

function spaced(stem: string): string {
  return (stem.includes(' ') ? stem : stem.replace(/-+/g, ' '))
    .replace(/_+/g, ' ')
    .replace(/^(?:ch|chap|chp|chpt)\.? ?(?=\d)/i, 'Chapter ')
    .replace(/^([A-Za-zÀ-ÿА-я]{3,})(?=\d)|^([Cc]hapter|[Pp]art)(?=\p{Lu})/u, '$1$2 ')
    .trim();
}

function capitalized(words: string): string {
  return words
    .split(' ')
    .map((word, index) => {
      if (index < 2 && /^[ivx]+$/.test(word)) return word.toUpperCase();
      return index > 0 && SMALL_WORD.test(word)
        ? word
        : word.charAt(0).toUpperCase() + word.slice(1);
    })
    .join(' ');
}

function placeOf(words: string): FileName['place'] | undefined {
  if (TITLE_PAGE.test(words)) return 'title';
  if (BACK_PAGE.test(words)) return 'back';
  if (EXTRA.test(words)) return 'epilogue';
  const matter = matterOf(words.replace(/^intro$/i, 'introduction'));
  if (matter !== 'story') return matter === 'contents' ? undefined : matter;
  if (/^inter/i.test(words)) return 'body';
  return OPENS_STORY.test(words) ? 'prologue' : 'epilogue';
}

function kindOf(kind: string | undefined): FileName['kind'] {
  return kind === 'part' || kind === 'chapter' ? kind : undefined;
}

/** A number in words or letters counts only where a heading would have it, or as the whole name. */
function numbersOf(words: string, labelled: number | undefined): number[] {
  const digits = digitsOf(words);
  if (labelled !== undefined && digits[0] !== labelled) return [labelled, ...digits];
  const numeral = readNumeral(words);
  // `C.md` and `D.md` are appendices more often than chapters 100 and 500.
  return numeral?.length === words.length && !/^[cdlm]$/i.test(words) ? [numeral.value] : digits;
}

function digitsOf(text: string): number[] {
  return text.match(/\d+/g)?.map(Number) ?? [];
}
