import { type Atom, type Link, type Run, STYLE } from '../../model/source/runs';
import {
  COMPLEX_EMPHASIS,
  COMPLEX_SCRIPT,
  COMPLEX_STRONG,
  RUN_STYLES,
  type RunFormat,
} from './formats';

export const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** The right-to-left scripts, then those of South and South-East Asia. */
const COMPLEX = '\u0590-\u109f\u1780-\u17ff\ufb1d-\ufdff\ufe70-\ufefc';
const ASIAN = '\u1100-\u11ff\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef';
const COMPLEX_LETTER = new RegExp(`[${COMPLEX}]`);
const NOT_WESTERN = new RegExp(`[${COMPLEX}${ASIAN}]`);
const WESTERN_LETTER = /[A-Za-z\u00c0-\u052f]/;
const WESTERN_WORDS = /([A-Za-z\u00c0-\u052f][ -\u052f]*)/;

/** Adds text as runs, each with the language and the emphasis that its script is given. */
export function pushText(runs: Run[], text: string, format: RunFormat, link?: Link): void {
  if (!NOT_WESTERN.test(text)) {
    const complex = format.on & COMPLEX_SCRIPT && !WESTERN_LETTER.test(text);
    runs.push(complex ? complexRun(text, format, link) : plainRun(text, format, link));
    return;
  }
  for (const part of text.split(WESTERN_WORDS)) {
    if (part === '') continue;
    const language = NOT_WESTERN.test(part) ? format.asianLanguage : format.language;
    const complex = COMPLEX_LETTER.test(part);
    runs.push(complex ? complexRun(part, format, link) : plainRun(part, format, link, language));
  }
}

export function plainRun(
  atom: Atom,
  format: RunFormat,
  link?: Link,
  language = format.language,
): Run {
  return { atom, styles: format.on & RUN_STYLES, link, size: format.size, language };
}

/** Programs that know nothing of complex scripts state ordinary bold and italics alone. */
function complexRun(text: string, format: RunFormat, link?: Link): Run {
  const run = plainRun(text, format, link, format.complexLanguage);
  if (format.on & COMPLEX_STRONG) run.styles |= STYLE.strong;
  else if (format.off & COMPLEX_STRONG) run.styles &= ~STYLE.strong;
  if (format.on & COMPLEX_EMPHASIS) run.styles |= STYLE.emphasis;
  else if (format.off & COMPLEX_EMPHASIS) run.styles &= ~STYLE.emphasis;
  run.size = format.complexSize ?? format.size;
  return run;
}
