import { namesOf } from './entry-names';
import type { FoundHeading } from '../evidence';
import type { PrintedContents } from './printed-contents';
import { groupBy } from '../../../support/statistics';
import type { ParagraphIndex } from '../survey';
import { comparable } from '../../../support/typography';

/** For each entry that names a heading, that heading's paragraph. */
export function linkContents(
  survey: ParagraphIndex,
  { start, end }: PrintedContents,
  headings: FoundHeading[],
): Map<number, number> {
  const named = headings
    .filter(({ minor }) => !minor)
    .flatMap(({ index, title }) =>
      [...namesOf(survey, index), comparable(title ?? '')].map((name) => ({ name, index })),
    );
  const waiting = groupBy(named.reverse(), ({ name }) => name);
  const links = new Map<number, number>();
  const linked = new Set<number>();
  for (let entry = start; entry < end; entry++) {
    for (const name of namesOf(survey, entry)) {
      const queue = waiting.get(name) ?? [];
      while (linked.has(queue.at(-1)?.index ?? -1)) queue.pop();
      const target = queue.pop();
      if (!target) continue;
      links.set(entry, target.index);
      linked.add(target.index);
      break;
    }
  }
  return links;
}
