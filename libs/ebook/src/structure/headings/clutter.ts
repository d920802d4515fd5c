import { groupBy } from '../../support/statistics';
import { hasRole, type NormalizedBlock, type Passage } from '../paragraphs/passage';

const FEWEST_REPEATS = 2;

/** Clears away what stands between the headings and hides how they belong together. */
export function withoutClutter(items: NormalizedBlock[]): NormalizedBlock[] {
  const kept = withoutIdleRules(items);
  hideRunningHeads(kept);
  return kept;
}

/** A rule between two headings parts no scenes. */
function withoutIdleRules(items: NormalizedBlock[]): NormalizedBlock[] {
  const isHeading = (index: number): boolean => hasRole(items[index], 'heading');
  return items.filter(
    (item, at) => !(hasRole(item, 'sceneBreak') && isHeading(at - 1) && isHeading(at + 1)),
  );
}

/**
 * Chapter files that were joined into one often start alike, each of them: with the book's title,
 * its subtitle or the name of the part. Only the first printing counts.
 */
function hideRunningHeads(items: NormalizedBlock[]): void {
  const open: Passage[] = [];
  const repeats: Passage[] = [];
  items.forEach((item, index) => {
    if (!hasRole(item, 'heading') || item.text === '') return;
    const { level = 1, text } = item;
    if (open[level]?.text === text && hasRole(items[index + 1], 'heading')) {
      repeats.push(item);
    } else {
      open.length = level;
      open[level] = item;
    }
  });
  for (const printings of groupBy(repeats, ({ text }) => text).values()) {
    if (printings.length < FEWEST_REPEATS) continue;
    for (const head of printings) Object.assign(head, { role: 'body', leftOut: 'repeated' });
  }
}
