import { textOfRuns } from '../../model/source/runs';
import { matterOf, speaksOfTheBook } from '../../support/language/labels/matter';
import type { Heading } from '../headings/heading';

const FEWEST_NUMBERED = 3;

/**
 * The top-level headings that are front or back matter though no familiar name says so: those that
 * speak of the book, and those that such a page or the prologue cuts off from the numbered chapters.
 */
export function unfamiliarMatter(headings: Heading[], isNumbered: boolean[]): Heading[] {
  const textOf = ({ runs }: Heading): string => textOfRuns(runs);
  const isFree = (heading: Heading): boolean =>
    heading.role === 'chapter' && !heading.label && matterOf(textOf(heading)) !== 'story';
  const named = headings.filter((heading) => isFree(heading) && speaksOfTheBook(textOf(heading)));
  if (isNumbered.filter(Boolean).length < FEWEST_NUMBERED)
    return named.length < headings.length / 2 ? named : [];
  const isMatter = (heading: Heading): boolean =>
    heading.role.endsWith('matter') || named.includes(heading);
  const front = headings.slice(0, isNumbered.indexOf(true));
  const back = headings.slice(isNumbered.lastIndexOf(true) + 1);
  const backStart = back.findIndex(isMatter);
  return [
    ...front.slice(0, front.findLastIndex((one) => isMatter(one) || one.kind === 'prologue') + 1),
    ...(backStart < 0 ? [] : back.slice(backStart)),
  ].filter(isFree);
}
