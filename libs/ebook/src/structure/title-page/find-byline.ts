import { authorOfByline, isLoneBy, withoutAdditions } from '../../support/language/labels/bylines';
import { isTitleCase, startsLowerCase } from '../../support/typography';
import { isPassage, type NormalizedBlock } from '../paragraphs/passage';
import type { NameEvidence } from './name-evidence';
import { hasProseUnder, headingsAfter, headsText, opensSection, sameWords } from './neighbours';
import { isPlainLine, type TitleLine } from './title-lines';

export interface Byline {
  name: string;
  lines: TitleLine[];
}

const LONGEST_NAME = 80;
const BY_PEN_NAME =
  /^(?:an? (?:short )?(?:novel|novella|story) |written )?by:? (?!(?:the|an?|my|your) )([\p{L}\p{N}_-]+(?: [\p{L}'’-]+)?)$/iu;
const BY_EPITHET = /^[Bb]y:? (The(?: \p{Lu}\p{L}+){1,3})$/u;
export const OTHER_CREDIT =
  /\b(?:cover|art|illustrat|edit|translat|foreword|publish|design|photo|also|other|books)\w* (?:\w+ )?by/i;
const OTHER_CREDIT_ABOVE =
  /^(?:cover(?: \w+)?|art|illustrat\w+|edited|translat\w+|published|design\w*):?$/i;

/** The first line that says who wrote the book. */
export function findByline(
  lines: TitleLine[],
  items: NormalizedBlock[],
  known: string | undefined,
  evidence: NameEvidence,
): Byline | undefined {
  for (const [at, line] of lines.entries()) {
    const { text, passage } = line;
    const [above, below] = [lines[at - 1]?.text ?? '', lines[at + 1]];
    const isOtherCredit =
      (OTHER_CREDIT.test(text) && !/^written/i.test(text)) || OTHER_CREDIT_ABOVE.test(above);
    const isVerse = above.endsWith(',') && text.endsWith(',');
    if (isOtherCredit || isVerse) continue;
    if (isLoneBy(text) && below && below.text.length <= LONGEST_NAME) {
      return { name: authorOfByline(`by ${below.text}`) ?? below.text, lines: [line, below] };
    }
    const name = authorOfByline(text) ?? penNameIn(line, lines, items);
    // A title may begin with "By".
    if (name && at === 0 && !isPlainLine(line) && !evidence.isLikely(name)) continue;
    if (name && isAnthology(items, line)) return undefined;
    if (name && !isChapterHeading(items, line)) return { name, lines: [line] };
    if (at > 0 && sameWords(text, known)) return { name: text, lines: [line] };
    if (passage.role === 'author') return { name: withoutAdditions(text) || text, lines: [line] };
  }
  return undefined;
}

/** A name in small letters, or one such as "The Night Owl". It counts only where the markup or its place under the title vouches for it. */
function penNameIn(
  { text, passage, position, index }: TitleLine,
  lines: TitleLine[],
  items: NormalizedBlock[],
): string | undefined {
  const name = (BY_PEN_NAME.exec(text) ?? BY_EPITHET.exec(text))?.[1];
  const [above, below] = [-1, 1].map((step) =>
    lines.find((line) => line.position === position + step),
  );
  const isUnderTitle =
    position === 1 &&
    above !== undefined &&
    (!isPlainLine(above) || isTitleCase(above.text) || hasProseUnder(items, index));
  const opensPoem =
    below?.passage.role === 'body' && !below.isSetApart && startsLowerCase(below.text);
  return passage.role === 'author' || (isUnderTitle && !opensPoem) ? name : undefined;
}

/** Story after story has a byline, and this one has its story straight under it. */
function isAnthology(items: NormalizedBlock[], { index }: TitleLine): boolean {
  if (!hasProseUnder(items, index)) return false;
  return items.filter((item) => isPassage(item) && authorOfByline(item.text)).length > 2;
}

/** A chapter may be called "By Candlelight", or "Mary Ann". */
export function isChapterHeading(items: NormalizedBlock[], { passage, index }: TitleLine): boolean {
  if (passage.role !== 'heading' || items[index] !== passage || !headsText(items, index))
    return false;
  const next = headingsAfter(items, index).find(({ level = 1 }) => level <= (passage.level ?? 1));
  return next !== undefined && next.level === passage.level && !opensSection(next);
}
