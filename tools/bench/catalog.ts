import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { endProcess, freePort, untilAnswering } from '../support/programs';
import { asUpload, BenchClient } from './bench-client';
import { type Figure, median, megabytes, perSecond, time, timed } from './figures';
import type { Manuscripts } from './manuscripts';
import { wrk } from './wrk';

const BATCH = 1000;
const READ_AMONG = 9000;
const PUBLICATIONS = 10_000;
const CONNECTIONS = 32;

/** Fills one service with short books, and reads from it on the way. */
export function catalog(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  return BenchClient.of(async function* (client) {
    const books = manuscripts.shortBooks(PUBLICATIONS);
    const bookIds: string[] = [];
    const resident: number[] = [];
    while (bookIds.length < PUBLICATIONS) {
      const batch = books.slice(bookIds.length, bookIds.length + BATCH);
      const ms = await timed(async () => bookIds.push(...(await client.publishAll(batch))));
      resident.push(client.memory());
      const rate = (BATCH * 1000) / ms;
      if (bookIds.length > BATCH) continue;
      yield {
        measure: '1,000 short books submitted at once',
        ours: perSecond(rate),
        target: ['40/s', rate >= 40],
      };
    }
    yield {
      measure: 'Memory while publishing, at 2,000, 4,000 … 10,000 books',
      ours: `${resident
        .filter((_, batch) => batch % 2)
        .map(Math.round)
        .join(', ')} MB`,
    };
    for (const bookId of bookIds.splice(READ_AMONG))
      await client.send('DELETE', `/books/${bookId}`);
    const idle = await client.idleMemory();
    yield { measure: '… idle after that', ours: megabytes(idle), target: ['250 MB', idle < 250] };
    yield* besideBareRoute(client, bookIds);
    yield await whileConverting(client, bookIds, manuscripts);
  });
}

/** The two take turns, so that a change in the machine's mood falls on both. */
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
        target: ['40%', ours / peer >= 0.4],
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
