import { median } from '../../support/statistics';
import { endsSentence } from '../../support/typography';
import { isThai } from '../../support/wrapping/lines';

const OPENS_SPEECH = /^(?:["“„«»‘'「『]|[-–—―]\s?[\p{L}¿¡.…])/u;
const ENDS_IN_CLOSER = /["”“»«’'」』】)）\]>]$/;
const QUOTED_SPEECH = /^["“„«»‘'「『].*[\p{P}\p{L}]["”“»«」』]|[.,!?…—-]['’](?: |$)/u;
/** It is cut short, or goes on to say who speaks. */
const DASHED_SPEECH = /[-–—]$|[?!…,.] ?[-–—] ?\p{Ll}/u;
const BREAKS_OFF = /(?:[:：~～]|:[-—]+|\p{Extended_Pictographic}\ufe0f?)$/u;
const ATTRIBUTION = /^(?:[—–―~]|--?|——)\s*["“‘《]?[\p{Lu}\p{Lo}][^\n!?]{1,120}$/u;
/** Speech after a dash has verbs and pronouns, which a name and a book's title lack. */
const SENTENCE = /(?: \p{Ll}+){3}.*[.…]$|^\S+\s*\S+[.…。]$/u;
const SHORTEST_LEAD_IN = 40;

export function opensSpeech(line: string): boolean {
  return OPENS_SPEECH.test(line);
}

/** A line that a character speaks, with its quotation marks closed or a dash before it. */
export function isDialogue(line: string): boolean {
  if (!opensSpeech(line)) return /[,.:!?] ["“«].*["”»]$/.test(line);
  if (/^[-–—―]/.test(line)) return endsSentence(line) || DASHED_SPEECH.test(line);
  return (
    QUOTED_SPEECH.test(line) &&
    (endsSentence(line) || ENDS_IN_CLOSER.test(line) || /[-–—,:]$/.test(line))
  );
}

/** It ends as a paragraph of prose does. Most lines of verse do not. */
export function isClosed(line: string): boolean {
  // Thai has no full stop.
  if (endsSentence(line) || isThai(line.slice(-1))) return true;
  const end = line.slice(-4);
  return BREAKS_OFF.test(end) || /["”»」』】]$/.test(end) || isDialogue(line);
}

/** The first line announces the others, and is too long to be one of them. */
export function opensWithLeadIn([first, ...rest]: string[]): boolean {
  return (
    rest.length > 1 &&
    /(?:[:：]|——)$/.test(first) &&
    widthOf(first) > SHORTEST_LEAD_IN &&
    widthOf(first) > median(rest.map(widthOf)) * 1.5
  );
}

/** In columns. Chinese, Japanese and Korean take two for a character. */
export function widthOf(line: string): number {
  const isWide = line.charCodeAt(line.length >> 1) >= 0x2e80;
  return line.length * (isWide ? 2 : 1);
}

/** A line such as "— Ann Lee, The Ferry". */
export function isAttribution({ text }: { text: string }): boolean {
  return text.length < 130 && ATTRIBUTION.test(text) && !SENTENCE.test(text);
}
