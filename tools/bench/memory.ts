import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { childrenOf } from '../support/child-processes';
import { asUpload, BenchClient } from './bench-client';
import { type Figure, megabytes } from './figures';
import type { Manuscripts } from './manuscripts';

const PUBLICATIONS = 3000;
const BATCH = 1000;
const LONG_NOVELS = 5;
const SAMPLE_EVERY_MS = 250;

export function memory(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  return BenchClient.of(async function* (client) {
    const now = (): number => memoryOfTree(client.service.child.pid!);
    await sleep(10_000);
    yield { measure: 'Memory, idle after a start', ours: megabytes(now()) };

    const withNovels = await peakOf(now, async () => {
      for (let count = 0; count < LONG_NOVELS; count++)
        await client.published(await client.submit(await asUpload(manuscripts.longNovel())));
    });
    yield {
      measure: `… at its peak, publishing War and Peace ${LONG_NOVELS} times`,
      ours: megabytes(withNovels),
    };

    const books = manuscripts.shortBooks(PUBLICATIONS);
    const inBursts = await peakOf(now, async () => {
      while (books.length > 0) await client.publishAll(books.splice(0, BATCH));
    });
    yield { measure: '… at its peak, publishing 3,000 short books', ours: megabytes(inBursts) };

    await sleep(60_000);
    const idle = now();
    yield {
      measure: '… a minute after that',
      ours: megabytes(idle),
      target: ['300 MB', idle <= 300],
    };
  });
}

async function peakOf(measure: () => number, work: () => Promise<void>): Promise<number> {
  let peak = measure();
  const sampling = setInterval(() => (peak = Math.max(peak, measure())), SAMPLE_EVERY_MS);
  await work().finally(() => clearInterval(sampling));
  return peak;
}

/** In MB of PSS, which counts a page that processes share only once. */
function memoryOfTree(pid: number): number {
  try {
    const own = /^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'));
    return childrenOf(pid).reduce(
      (sum, child) => sum + memoryOfTree(child),
      Number(own?.[1] ?? 0) / 1024,
    );
  } catch {
    // It ended while it was being measured.
    return 0;
  }
}
