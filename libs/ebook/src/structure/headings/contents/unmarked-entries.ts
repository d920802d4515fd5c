import { textOfRuns } from '../../../model/source/runs';
import { comparable } from '../../../support/typography';
import { type NormalizedBlock, passagesIn } from '../../paragraphs/passage';
import type { Heading } from '../heading';
import { withoutPage } from './entry-names';
import type { PrintedContents } from './printed-contents';

/**
 * The names that the typed contents list among the chapters, and that no marked heading has.
 * None if the list names sections too, or if such names are many: those may be of a lower rank.
 */
export function unmarkedEntries(
  items: NormalizedBlock[],
  contents: PrintedContents | undefined,
  marked: Heading[],
  chapterLevel: number,
): Set<string> {
  if (!contents) return new Set();
  const levels = new Map(marked.map(({ runs, level }) => [comparable(textOfRuns(runs)), level]));
  const names = passagesIn(items.slice(contents.start, contents.end)).map(({ text }) =>
    comparable(levels.has(comparable(text)) ? text : withoutPage(text)),
  );
  const unmarked = names.filter((name) => name !== '' && !levels.has(name));
  const listsSections = names.some((name) => (levels.get(name) ?? 0) > chapterLevel);
  return new Set(listsSections || unmarked.length * 2 > names.length ? [] : unmarked);
}
