import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { endProcess, freePort, untilAnswering } from '../support/programs';
import { asUpload, BenchClient } from './bench-client';
import { type Figure, median, perSecond, time } from './figures';
import type { Manuscripts } from './manuscripts';
import { wrk } from './wrk';

const BATCH = 1000;
const BOOKS = 9000;
/** For the index to finish learning from them. */
const SETTLING_MS = 30_000;
const CONNECTIONS = 32;

/** Fills one service with short books, and reads from it. */
export function catalog(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  return BenchClient.of(async function* (client) {
    const books = manuscripts.shortBooks(BOOKS);
    const bookIds: string[] = [];
    while (books.length > 0) bookIds.push(...(await client.publishAll(books.splice(0, BATCH))));
    await sleep(SETTLING_MS);
    yield* besideBareRoute(client, bookIds);
    yield await whileConverting(client, bookIds, manuscripts);
  });
}

/** The two take turns, so that a drift in the machine's speed falls on both. */
async function* besideBareRoute(client: BenchClient, bookIds: string[]): AsyncGenerator<Figure> {
  const sizes: [string, Buffer][] = [];
  for (const id of bookIds) sizes.push([id, await client.send('GET', `/books/${id}`)]);
  const [typicalId, typical] = sizes.sort((a, b) => a[1].length - b[1].length)[sizes.length >> 1];
  const port = String(await freePort());
  const bareUrl = `http://127.0.0.1:${port}`;
  const bare = spawn(process.execPath, [
    join(__dirname, 'bare-route.js'),
    port,
    typical.toString(),
  ]);
  try {
    await untilAnswering(bareUrl, bare);
    const contests = {
      'GetBook of one book among 9,000': [typicalId],
      '… of all 9,000 in turn': bookIds,
    };
    for (const [measure, ids] of Object.entries(contests)) {
      const rates: [number[], number[]] = [[], []];
      for (let turn = 0; turn < 6; turn++) {
        const url = turn % 2 ? bareUrl : client.service.url;
        rates[turn % 2].push((await wrk(url, ids, CONNECTIONS, 4)).perSecond);
      }
      const [ours, peer] = rates.map(median);
      yield {
        measure,
        ours: perSecond(ours),
        peer: `bare Fastify ${perSecond(peer)}`,
        ratio: `${Math.round((100 * ours) / peer)}%`,
        target: ['55%', ours / peer >= 0.55],
      };
    }
  } finally {
    await endProcess(bare, 'SIGKILL');
  }
}

async function whileConverting(
  client: BenchClient,
  bookIds: string[],
  manuscripts: Manuscripts,
): Promise<Figure> {
  let reading = true;
  let converted = 0;
  const publishers = [manuscripts.novel(), manuscripts.longNovel()].map(async (manuscript) => {
    for (; reading; converted++)
      await client.published(await client.submit(await asUpload(manuscript)));
  });
  const { p99Ms } = await wrk(client.service.url, bookIds, 8, 15).finally(() => (reading = false));
  await Promise.all(publishers);
  return {
    measure: `GetBook's p99 while ${converted} novels are converted`,
    ours: time(p99Ms),
    target: ['50 ms', p99Ms < 50],
  };
}
