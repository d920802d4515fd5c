/** Zero for no values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

/** The share of the items that pass a test; zero for no items. */
export function shareOf<T>(items: T[], test: (item: T, at: number) => unknown): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Cuts a list before every item that starts a new run. */
export function splitRuns<T>(items: T[], startsRun: (item: T, previous: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, at) => {
    if (at === 0 || startsRun(item, items[at - 1])) runs.push([item]);
    else runs[runs.length - 1].push(item);
  });
  return runs;
}
