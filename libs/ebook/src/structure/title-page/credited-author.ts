import {
  authorInSentence,
  authorOfByline,
  isName,
  isPlainlyName,
} from '../../support/language/labels/bylines';
import { kindOfHeading, matterOf } from '../../support/language/labels/matter';
import { isPassage, type NormalizedBlock, type Passage, passagesIn } from '../paragraphs/passage';
import { copyrightHolder } from './copyright';

const COPYRIGHT_PAGE_WITHIN = 40;
const BACK_MATTER_WITHIN = 30;
const BYLINE_WITHIN = 12;
const SUBJECT = /^(.{5,50}?)(?:,| (?:is|was|has|lives|writes|grew|holds|works|studied)\b)/;

/** The author as the copyright line names them, or else "About the Author", or a byline off the title page. */
export function findCreditedAuthor(items: NormalizedBlock[]): string | undefined {
  const front = passagesIn(items.slice(0, COPYRIGHT_PAGE_WITHIN));
  const back = passagesIn(items.slice(-BACK_MATTER_WITHIN));
  return (
    holderIn(front) ??
    subjectOfBiography([...front, ...back]) ??
    holderIn(back.slice(-3)) ??
    loneByline(items)
  );
}

function holderIn(passages: Passage[]): string | undefined {
  return passages.map(({ text }) => copyrightHolder(text)).find(Boolean);
}

function subjectOfBiography(passages: Passage[]): string | undefined {
  const heading = passages.findIndex(({ text }) => kindOfHeading(text) === 'aboutAuthor');
  if (heading < 0) return undefined;
  const opening = passages.slice(heading + 1).find(({ text }) => text !== '');
  const name = SUBJECT.exec(opening?.text ?? '')?.[1];
  return name && isName(name) ? name : undefined;
}

/** Under a blurb, or at the very end. A foreword or an anthology's story has another's name under its heading. */
function loneByline(items: NormalizedBlock[]): string | undefined {
  const nameIn = (item: NormalizedBlock): string | undefined =>
    isPassage(item) ? (authorOfByline(item.text) ?? authorInSentence(item.text)) : undefined;
  const line = [...items.slice(0, BYLINE_WITHIN), ...items.slice(-2)].find(nameIn);
  if (!line) return undefined;
  const above = items[items.indexOf(line) - 1];
  const name = nameIn(line);
  if (!name || !isPlainlyName(name) || (isPassage(above) && matterOf(above.text))) return undefined;
  return items.some((item) => (nameIn(item) ?? name) !== name) ? undefined : name;
}
