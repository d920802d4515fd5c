import { setTimeout as sleep } from 'node:timers/promises';
import { deflateRawSync } from 'node:zlib';
import { asUpload, BenchClient } from './bench-client';
import { type Figure, median, megabytes, time, timed, times } from './figures';
import type { Manuscript, Manuscripts } from './manuscripts';
import { CONVERTERS, processCost } from './peers';

const RUNS = 9;
const PEER_RUNS = 3;
/** By then the service has warmed up. */
const AFTER_START_MS = 3000;

/** From the first byte of the upload until the EPUB is downloaded and a search finds the book. */
async function endToEnd(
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
    [manuscripts.novel(), 10],
    [manuscripts.longNovel(), 10],
    [manuscripts.wordBook(), 5],
  ] as const;
  for (const [manuscript, wanted] of contests) {
    const pandoc = await processCost(CONVERTERS.pandoc, manuscript, PEER_RUNS);
    const calibre = await processCost(CONVERTERS.calibre, manuscript, 1);
    yield* BenchClient.of(async function* (client) {
      await sleep(AFTER_START_MS);
      const runs = await endToEnd(client, manuscript);
      const ms = median(runs);
      const against = (name: string, peerMs: number, ours = ms): Omit<Figure, 'measure'> => ({
        ours: time(ours),
        peer: `${name} ${time(peerMs)}`,
        ratio: `${times(peerMs / ours)} faster`,
      });
      const target: Figure['target'] = [`${wanted}×`, pandoc.ms / ms >= wanted];
      yield {
        measure: `${manuscript.name}, upload to download`,
        ...against('pandoc', pandoc.ms),
        target,
      };
      yield { measure: '… beside calibre', ...against('calibre', calibre.ms) };
      yield {
        measure: '… the first book, 3 s after a start',
        ...against('pandoc', pandoc.ms, runs[0]),
      };
      if (manuscript.fileName.endsWith('.txt')) yield await besideDeflate(manuscript, ms);
    });
  }
}

async function besideDeflate(manuscript: Manuscript, ms: number): Promise<Figure> {
  const bytes = manuscript.fresh();
  const runs: number[] = [];
  while (runs.length < RUNS) runs.push(await timed(() => deflateRawSync(bytes)));
  const ratio = ms / median(runs);
  return {
    measure: '… beside deflating its text',
    ours: time(ms),
    peer: `zlib ${time(median(runs))}`,
    ratio: `${times(ratio)} the time`,
    target: ['aim 3×', ratio <= 3],
  };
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

export function memory(manuscripts: Manuscripts): AsyncGenerator<Figure> {
  const under = (measure: string, mb: number, limit: number): Figure => ({
    measure,
    ours: megabytes(mb),
    target: [megabytes(limit), mb < limit],
  });
  return BenchClient.of(async function* (client) {
    yield under('Memory, idle after a start', await client.idleMemory(), 250);
    await endToEnd(client, manuscripts.longNovel());
    yield under(
      `… at its peak, publishing War and Peace ${RUNS} times`,
      client.memory('VmHWM'),
      600,
    );
    yield under('… idle after that', await client.idleMemory(), 250);
  });
}
