import { isDate } from '../../../support/language/labels/dates';
import { matterOf } from '../../../support/language/labels/matter';
import { readNumeral } from '../../../support/language/labels/numerals';
import { LONGEST_TITLE, type ParagraphIndex } from '../paragraph-index';
import {
  endsClause,
  endsSentence,
  isCapitals,
  isTitleCase,
  startsLowerCase,
  startsSpeech,
  withoutOrnaments,
} from '../../../support/typography';

const LONGEST_DATE = 40;
const TITLE_PAGE_LINES = 3;
/** Chinese and Japanese say a whole paragraph in as many characters as a title has elsewhere. */
const LONGEST_HAN_TITLE = 15;
const HAN_SENTENCE = /。|，.*——$/;
/** A speech, or the name under a quotation. */
const DASHED_LINE = /^[-–—―] ?\p{L}.*[^-–—―]$/u;
const SENTENCE_WITHIN = /\p{Ll}{3}[.!?][^\s\p{L}]{0,2} /u;
/** "Lee / LOW WATER / 12", which standard manuscript format puts on every page. */
const RUNNING_HEAD = / \/ .+ \/ \d+$/;
/** A comic's script counts its pages and panels, and a scan keeps its page numbers. */
const PAGE_CUE = /^\W*(?:page|panel|seite|p[aá]gina|страница) /i;
const NOTE_TO_READERS =
  /^\W?(?:(a\/?n|[ct]w)|(?:author['’]?s? )?notes?|disclaimer|warnings?|summary): ?(?=\S)/i;
const SHOUT = /[!?]!$|!\?$/;

/** A short paragraph is most often a sentence, a line of speech or a line of verse. */
export function readsAsText(book: ParagraphIndex, index: number): boolean {
  const { text, bold, centered, underline, fontScale = 1 } = book.paragraphs[index];
  if (/^[[(]|^<.*>./.test(text) || RUNNING_HEAD.test(text)) return true;
  if (isPageCue(text) || isNoteToReaders(text)) return true;
  if (bold || underline || fontScale > 1.1 || isOrnamented(text)) return false;
  if (text.length > LONGEST_HAN_TITLE && HAN_SENTENCE.test(text)) return true;
  const space = book.space(index);
  const capitals = isCapitals(text);
  if (startsSpeech(text) && endsSentence(text) && space < (capitals ? 1 : 2)) return true;
  if (startsSpeech(text) && /!["”»]$/.test(text) && !book.startsPage(index)) return true;
  const isSentence = !capitals && !centered && endsSentence(text);
  if (isSentence && space === 0 && text.length > LONGEST_DATE) return true;
  if (matterOf(text)) return false;
  if (capitals && space === 0 && !centered && endsSentence(text) && book.hasProseInCapitals())
    return true;
  if (!centered && (DASHED_LINE.test(text) || (space === 0 && isRunningText(text)))) return true;
  const title = withoutOrnaments(text);
  if (endsClause(title) || (!capitals && opensStanza(book, index))) return true;
  if (space > 0 || isDate(title) || (book.startsPage(index) && !isSentence)) return false;
  if (book.isVerse && !capitals && !centered && index > 0 && book.gap(index) === 0) return true;
  if (isQuoted(book, index) || (!capitals && !centered && closesStanza(book, index))) return true;
  return (
    !capitals &&
    !centered &&
    (endsSentence(title) || startsLowerCase(title) || /["”»]$/.test(title))
  );
}

export function isPageCue(text: string): boolean {
  const cue = PAGE_CUE.exec(text);
  return cue !== null && readNumeral(text.slice(cue[0].length)) !== undefined;
}

/** What the author of a serial says round a chapter. "Author's Note: On Sources" is a title. */
export function isNoteToReaders(text: string): boolean {
  const [opening, abbreviation] = NOTE_TO_READERS.exec(text) ?? [];
  if (!opening) return false;
  const words = text.slice(opening.length);
  return !!abbreviation || endsSentence(words) || !(isTitleCase(words) || isCapitals(words));
}

/** Authors often leave out the last full stop, so its absence proves little. */
function isRunningText(text: string): boolean {
  if (SHOUT.test(text)) return true;
  return text.length > LONGEST_DATE && (SENTENCE_WITHIN.test(text) || /\p{Ll}\.\W+$/u.test(text));
}

/** Single stars close to the words are only italics. */
export function isOrnamented(text: string): boolean {
  return (
    /^(?:[*=~+•◆❦].*[*=~+•◆❦]|[-─━═]+ .* [-─━═]+)$/.test(text) && !/^\*[^* ].*[^*]\*$/.test(text)
  );
}

/** A sign that the sentence above leads up to, or a letter's greeting or signature. */
function isQuoted(book: ParagraphIndex, index: number): boolean {
  const text = book.text(index);
  return (
    /[,:，：]$/.test(book.text(index - 1).slice(-1)) ||
    /[-–—]$/.test(text) ||
    (/^["“]/.test(text) !== /["”]$/.test(text) && !/^[^"“].* ["“]/.test(text))
  );
}

/** A first line is about as long as the line close under it. */
function opensStanza(book: ParagraphIndex, index: number): boolean {
  const next = book.text(index + 1);
  if (book.startsPage(index)) return false;
  if (book.paragraphs[index].centered && !book.paragraphs[index + 1]?.centered) return false;
  const isTitleOfPoem = book.space(index) > 0 || index === 0;
  if (book.isVerse && isTitleOfPoem && isTitleCase(book.text(index))) return false;
  if (book.gap(index + 1) > 0 || next === '') return false;
  if (next.length > LONGEST_TITLE) return !isTitleOfPoem && startsLowerCase(next);
  if (book.space(index) > 0 && book.text(index).length < next.length * 0.6) return false;
  return book.usualGap > 0 || !endsSentence(next);
}

/** It follows on from a short line that is not closed, and has room only under it. */
function closesStanza(book: ParagraphIndex, index: number): boolean {
  const above = book.text(index - 1);
  return (
    index > TITLE_PAGE_LINES &&
    book.gap(index) === 0 &&
    book.gap(index + 1) > 0 &&
    above !== '' &&
    above.length <= LONGEST_TITLE &&
    !endsSentence(above) &&
    !book.labels.has(index - 1)
  );
}
