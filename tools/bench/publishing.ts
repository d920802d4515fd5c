import { setTimeout as sleep } from 'node:timers/promises';
import { asUpload, BenchClient } from './bench-client';
import { type Figure, median, megabytes, time, timed, times } from './figures';
import type { Manuscript, Manuscripts } from './manuscripts';
import { CONVERTERS, processCost } from './peers';

const RUNS = 9;
const PEER_RUNS = 3;
/** By then the service has warmed up. */
export const AFTER_START_MS = 3000;

/** From the first byte of the upload until the EPUB is downloaded and a search finds the book. */
export async function endToEnd(
  client: BenchClient,
  manuscript: Manuscript,
  runs = RUNS,
): Promise<number[]> {
  const results: number[] = [];
  while (results.length < runs) {
    const upload = await asUpload(manuscript);
    const ms = await timed(async () => {
      const bookId = await client.published(await client.submit(upload));
      await client.send('GET', `/books/${bookId}/epub`);
      const found = await client.send('GET', `/books?q=${upload.word}`);
      if (!found.includes(bookId)) throw new Error('A search did not find the new book');
    });
    results.push(ms);
  }
  return results;
}

export async function* novels(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  const contests = [
    { manuscript: manuscripts.novel(), warm: 25, first: 12 },
    { manuscript: manuscripts.longNovel(), warm: 25, first: 12 },
    { manuscript: manuscripts.wordBook(), warm: 10, first: 6 },
  ];
  for (const { manuscript, warm, first } of contests) {
    // The two take turns, so that a drift in the machine's speed falls on both.
    const pandocRuns: number[] = [];
    const starts: number[][] = [];
    while (pandocRuns.length < PEER_RUNS) {
      pandocRuns.push((await processCost(CONVERTERS.pandoc, manuscript, 1)).ms);
      const afterStart = BenchClient.of(async function* (client) {
        await sleep(AFTER_START_MS);
        yield await endToEnd(client, manuscript);
      });
      for await (const runs of afterStart) starts.push(runs);
    }
    const pandoc = median(pandocRuns);
    const figure = (measure: string, ms: number, wanted: number): Figure => ({
      measure,
      ours: time(ms),
      peer: `pandoc ${time(pandoc)}`,
      ratio: `${times(pandoc / ms)} faster`,
      target: [`${wanted}×`, pandoc / ms >= wanted],
    });
    yield figure(`${manuscript.name}, upload to download`, median(starts.flat()), warm);
    yield figure('… the first book, 3 s after a start', median(starts.map(([ms]) => ms)), first);
  }
}

export async function* command(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  const manuscript = manuscripts.longNovel();
  const ours = await processCost(CONVERTERS.kps, manuscript, 5);
  const pandoc = await processCost(CONVERTERS.pandoc, manuscript, PEER_RUNS);
  yield {
    measure: `\`kps convert\`, ${manuscript.name}`,
    ours: time(ours.ms),
    peer: `pandoc ${time(pandoc.ms)}`,
    ratio: `${times(pandoc.ms / ours.ms)} faster`,
    target: ['5×', pandoc.ms / ours.ms >= 5],
  };
  yield {
    measure: '… its peak memory',
    ours: megabytes(ours.mb),
    peer: `pandoc ${megabytes(pandoc.mb)}`,
    ratio: `${Math.round((100 * ours.mb) / pandoc.mb)}%`,
    target: ['50%', ours.mb <= pandoc.mb / 2],
  };
}

export function growth(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  return BenchClient.of(async function* (client) {
    const once = median(await endToEnd(client, manuscripts.novel()));
    const tenfold = median(await endToEnd(client, manuscripts.novel(10), 5));
    yield {
      measure: 'A novel ten times the size',
      ours: time(tenfold),
      peer: `once ${time(once)}`,
      ratio: `${times(tenfold / once)} the time`,
      target: ['12×', tenfold / once <= 12],
    };
  });
}
