import type { ParagraphRole } from '../../model/source/blocks';
import { meaningOfStyle } from '../../model/source/style-names';
import {
  attribute,
  BLOCK_TAGS,
  childElements,
  classesOf,
  type HtmlElement,
  isHeading,
  textContent,
} from './dom';

export interface BlockRole {
  role: ParagraphRole;
  level?: number;
  opens?: 'part';
}

const LONGEST_HEADING = 200;
/** These describe a passage of any length. The others describe a line, never its wrapper. */
const PASSAGE_ROLES = new Set(['verse', 'quote', 'aside']);

/** What a block's tag or class says that it is. */
export function roleOf(element: HtmlElement, mayBeTitle: boolean): BlockRole | undefined {
  const { tagName } = element;
  if (tagName === 'figcaption') return { role: 'caption' };
  const named = namedRole(element);
  const credit = named?.role === 'author' || named?.role === 'subtitle';
  if (isHeading(element) && !credit && !(named?.role === 'title' && mayBeTitle)) {
    if (attribute(element, 'role') === 'doc-part')
      return { role: 'heading', level: 0, opens: 'part' };
    return { role: 'heading', level: Number(tagName[1]) };
  }
  if (!named || (tagName !== 'p' && tagName !== 'div' && !/^h\d$/.test(tagName))) return undefined;
  if (PASSAGE_ROLES.has(named.role)) return named;
  if (holdsBlocks(element) || (named.role === 'title' && !mayBeTitle)) return undefined;
  const fits =
    named.role === 'code' ||
    named.role === 'caption' ||
    textContent(element).trim().length <= LONGEST_HEADING;
  return fits ? named : undefined;
}

export function holdsBlocks(element: HtmlElement): boolean {
  return childElements(element).some(({ tagName }) => BLOCK_TAGS.has(tagName));
}

/** The first heading, or an earlier element whose class says "title". */
export function findTitleCandidate(elements: HtmlElement[]): HtmlElement | undefined {
  return elements.find(
    (element) =>
      isHeading(element) || (namedRole(element)?.role === 'title' && !holdsBlocks(element)),
  );
}

/** The indent of a line of verse in the common `i0`, `i2`, `indent4` convention, in ems. */
export function verseLineIndent(element: HtmlElement): number | undefined {
  const steps = classesOf(element)
    .map((name) => /^(?:i|indent)(\d{1,2})$/.exec(name)?.[1])
    .find(Boolean);
  return steps === undefined ? undefined : Number(steps) / 2;
}

function namedRole(element: HtmlElement): BlockRole | undefined {
  for (const name of classesOf(element)) {
    const meaning = meaningOfStyle(name);
    if (meaning && meaning.role !== 'contents') return { role: meaning.role, level: meaning.level };
  }
  return undefined;
}
