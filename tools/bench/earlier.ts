import { setTimeout as sleep } from 'node:timers/promises';
import { BenchClient } from './bench-client';
import { type Figure, median, perSecond, time, timed } from './figures';
import type { Manuscripts } from './manuscripts';
import { AFTER_START_MS, endToEnd } from './publishing';

const TURNS = 5;
const BURST = 1000;

type Costs = Record<'text' | 'word' | 'burst', number>;

/** Beside an earlier build, whose `kps` EARLIER_KPS names. The two take turns. */
export async function* earlier(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  const { EARLIER_KPS } = process.env;
  if (!EARLIER_KPS) return;
  const runs: [Costs[], Costs[]] = [[], []];
  for (let turn = 0; turn < 2 * TURNS; turn++) {
    const kps = turn % 2 ? EARLIER_KPS : undefined;
    for await (const costs of BenchClient.of((client) => costsOf(client, manuscripts), {}, kps))
      runs[turn % 2].push(costs);
  }
  const medians = (name: keyof Costs): number[] =>
    runs.map((all) => median(all.map((costs) => costs[name])));

  const books = { text: manuscripts.novel(), word: manuscripts.wordBook() };
  for (const name of ['text', 'word'] as const) {
    const [ours, theirs] = medians(name);
    yield {
      measure: `${books[name].name}, beside the earlier build`,
      ours: time(ours),
      peer: `earlier ${time(theirs)}`,
      ratio: `${Math.round((100 * ours) / theirs)}% of the time`,
      target: ['110%', ours <= 1.1 * theirs],
    };
  }
  const [ours, theirs] = medians('burst').map((ms) => (BURST * 1000) / ms);
  yield {
    measure: '1,000 short books submitted at once',
    ours: perSecond(ours),
    peer: `earlier ${perSecond(theirs)}`,
    ratio: `${Math.round((100 * ours) / theirs)}%`,
    target: ['100%', ours >= theirs],
  };
}

async function* costsOf(client: BenchClient, manuscripts: Manuscripts): AsyncGenerator<Costs> {
  await sleep(AFTER_START_MS);
  const books = manuscripts.shortBooks(BURST);
  yield {
    text: median(await endToEnd(client, manuscripts.novel())),
    word: median(await endToEnd(client, manuscripts.wordBook())),
    burst: await timed(() => client.publishAll(books)),
  };
}
