import { isTheEnd } from '../../support/language/labels/matter';
import { readNumeral } from '../../support/language/labels/numerals';
import { fold, withoutOrnaments } from '../../support/typography';

const LONGEST_CLOSING = 50;
const TO_BE_CONTINUED = new RegExp(
  `^\\P{L}*(?:${[
    'to be continued|tbc|a suivre|continuara|fortsetzung folgt|wordt vervolgd|bersambung',
    'продолжение следует|未完待续|未完待續|つづく|続く',
  ].join('|')})\\P{L}*$`,
  'u',
);
const END_OF_PIECE =
  /^\P{L}*(?:the )?end (?:of )?(?:chapter|part|book|act|volume|episode) (\S+)\P{L}*$/u;

/** "To be continued" or "End of Chapter 4", which is never a title. */
export function closesInstalment(text: string): boolean {
  if (text.length > LONGEST_CLOSING) return false;
  const folded = fold(text);
  const number = END_OF_PIECE.exec(folded)?.[1];
  return number ? readNumeral(number) !== undefined : TO_BE_CONTINUED.test(folded);
}

/** "The End" as well, which is a title only if it has text under it. */
export function mayCloseStory(text: string): boolean {
  return text.length <= LONGEST_CLOSING && isTheEnd(withoutOrnaments(text));
}
