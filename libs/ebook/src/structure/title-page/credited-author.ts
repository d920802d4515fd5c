import { isName } from '../../support/language/labels/bylines';
import { kindOfHeading } from '../../support/language/labels/matter';
import { type NormalizedBlock, type Passage, passagesIn } from '../paragraphs/passage';
import { copyrightHolder } from './copyright';

const COPYRIGHT_PAGE_WITHIN = 40;
const BACK_MATTER_WITHIN = 30;
const SUBJECT = /^(.{5,50}?)(?:,| (?:is|was|has|lives|writes|grew|holds|works|studied)\b)/;

/** The author as the copyright line names them, or else the first words of "About the Author". */
export function findCreditedAuthor(items: NormalizedBlock[]): string | undefined {
  const front = passagesIn(items.slice(0, COPYRIGHT_PAGE_WITHIN));
  const back = passagesIn(items.slice(-BACK_MATTER_WITHIN));
  return holderIn(front) ?? subjectOfBiography([...front, ...back]) ?? holderIn(back.slice(-3));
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
