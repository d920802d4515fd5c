import { isTheEnd } from '../../support/language/labels/matter';
import { fold, withoutOrnaments } from '../../support/typography';

const LONGEST_CLOSING = 50;
const TO_BE_CONTINUED = new RegExp(
  `^\\P{L}*(?:${[
    'to be continued|tbc|a suivre|continuara|fortsetzung folgt|wordt vervolgd|bersambung',
    'продолжение следует|未完待续|未完待續|つづく|続く',
    '(?:the )?end (?:of )?(?:chapter|part|book|act|volume|episode) \\S+',
  ].join('|')})\\P{L}*$`,
  'u',
);

/** "To be continued" or "End of Chapter 4", which is never a title. */
export function closesInstalment(text: string): boolean {
  return text.length <= LONGEST_CLOSING && TO_BE_CONTINUED.test(fold(text));
}

/** "The End" as well, which is a title only if it has text under it. */
export function mayCloseStory(text: string): boolean {
  return text.length <= LONGEST_CLOSING && isTheEnd(withoutOrnaments(text));
}
