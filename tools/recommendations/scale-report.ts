import type { Result } from './measure-scale';

/** What must hold with a cluster, between the smallest catalog and the largest. */
const BOUNDS = { memoryShare: 0.1, secondsToSearch: 3, slowdown: 3 };

export function tableOf(results: Result[]): string {
  const row = (name: string, cell: (result: Result) => string): string =>
    `| ${[name, ...results.map(cell)].join(' | ')} |`;
  const latency = (times: number[]): string =>
    `${quantile(times, 0.5).toFixed(1)} ms (p95 ${quantile(times, 0.95).toFixed(1)})`;
  const clusterRows = (): string[] => [
    row('`kps reindex`', ({ reindexSeconds = 0 }) => `${reindexSeconds.toFixed(0)} s`),
    row('The index on disk', ({ indexBytes = 0 }) => `${(indexBytes / 2 ** 20).toFixed(0)} MB`),
  ];
  return [
    row('Measure', ({ size }) => `${size.toLocaleString('en')} books`),
    row('---', () => '---'),
    ...(results[0].indexBytes === undefined ? [] : clusterRows()),
    row('From start to the first GetBook', (each) => `${each.secondsToGetBook.toFixed(1)} s`),
    row('From start to the first search', (each) => `${each.secondsToSearch.toFixed(1)} s`),
    row('Memory, idle', ({ idleMb }) => `${idleMb.toFixed(0)} MB`),
    ...Object.keys(results[0].times).map((name) => row(name, ({ times }) => latency(times[name]))),
    row('All those searches', (each) => latency(timesOf(each, 'Search'))),
    row('Memory during those requests', ({ busyMb }) => `${quantile(busyMb, 0.5).toFixed(0)} MB`),
  ].join('\n');
}

export function brokenBounds(results: Result[]): string[] {
  const [small, large] = [results[0], results.at(-1)!];
  const broken: string[] = [];
  const share = Math.abs(quantile(large.busyMb, 0.5) / quantile(small.busyMb, 0.5) - 1);
  if (share >= BOUNDS.memoryShare) broken.push(`Memory differs by ${(share * 100).toFixed(0)}%`);
  if (results.some(({ secondsToSearch }) => secondsToSearch > BOUNDS.secondsToSearch)) {
    broken.push(`The first search took more than ${BOUNDS.secondsToSearch} s`);
  }
  for (const kind of ['Search', 'GetBook']) {
    const ratio = quantile(timesOf(large, kind), 0.5) / quantile(timesOf(small, kind), 0.5);
    if (ratio > BOUNDS.slowdown) broken.push(`${kind} takes ${ratio.toFixed(1)} times as long`);
  }
  return broken;
}

function timesOf({ times }: Result, kind: string): number[] {
  return Object.entries(times).flatMap(([name, each]) => (name.startsWith(kind) ? each : []));
}

function quantile(times: number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length * share)] ?? NaN;
}
