import { isDate } from '../../../support/language/labels/dates';
import { matterOf } from '../../../support/language/labels/matter';
import { LONGEST_TITLE, type ParagraphIndex } from '../survey';
import {
  endsClause,
  endsSentence,
  isCapitals,
  startsLowerCase,
  startsSpeech,
  withoutOrnaments,
} from '../../../support/typography';

const LONGEST_DATE = 40;

/** A short paragraph is most often a sentence, a line of speech or a line of verse. */
export function readsAsText(survey: ParagraphIndex, index: number): boolean {
  const { text, bold, centered, underline, fontScale = 1 } = survey.paragraphs[index];
  if (/^[[(]/.test(text)) return true;
  if (bold || underline || fontScale > 1.1 || isOrnamented(text)) return false;
  const space = survey.space(index);
  const capitals = isCapitals(text);
  if (startsSpeech(text) && endsSentence(text) && space < (capitals ? 1 : 2)) return true;
  const isSentence = !capitals && !centered && endsSentence(text);
  if (isSentence && space === 0 && text.length > LONGEST_DATE) return true;
  if (matterOf(text)) return false;
  const title = withoutOrnaments(text);
  if (endsClause(title) || (!capitals && opensStanza(survey, index))) return true;
  if (space > 0 || isDate(title)) return false;
  if (isQuoted(survey, index)) return true;
  return (
    !capitals &&
    !centered &&
    (endsSentence(title) || startsLowerCase(title) || /["”»]$/.test(title))
  );
}

/** Single stars close to the words are only italics. */
export function isOrnamented(text: string): boolean {
  return /^(?:[*=~+•◆❦].*[*=~+•◆❦]|-+ .* -+)$/.test(text) && !/^\*[^* ].*[^*]\*$/.test(text);
}

/** A sign that the sentence above leads up to, or a letter's greeting or signature. */
function isQuoted(survey: ParagraphIndex, index: number): boolean {
  const text = survey.text(index);
  return (
    /[,:，：]$/.test(survey.text(index - 1).slice(-1)) ||
    /[-–—]$/.test(text) ||
    (/^["“]/.test(text) !== /["”]$/.test(text) && !/^[^"“].* ["“]/.test(text))
  );
}

/** A first line is about as long as the line close under it. */
function opensStanza(survey: ParagraphIndex, index: number): boolean {
  const next = survey.text(index + 1);
  if (survey.gap(index + 1) > 0 || next.length > LONGEST_TITLE || next === '') return false;
  if (survey.space(index) > 0 && survey.text(index).length < next.length * 0.6) return false;
  return survey.usualGap > 0 || !endsSentence(next);
}
