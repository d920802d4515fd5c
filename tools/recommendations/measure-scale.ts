import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { BookVersion } from '@app/catalog';
import { type ServiceProcess, startService } from '../support/service-process';
import type { FilledStore } from './fill-store';

/** After the first search, time for an instance to learn its topics and to free what its start used. */
const SETTLING_MS = 45_000;
const ROUNDS_PER_MEMORY_SAMPLE = 50;

export interface Catalog extends FilledStore {
  size: number;
  environment: Record<string, string>;
  indexBytes?: number;
}

export interface Result extends Catalog {
  secondsToGetBook: number;
  secondsToSearch: number;
  idleMb: number;
  /** Sampled among the requests, since one reading depends on when garbage was last collected. */
  busyMb: number[];
  /** In milliseconds, by the request's name. */
  times: Record<string, number[]>;
}

const search = (q: string): string => `/books?q=${encodeURIComponent(q)}`;
const longestWord = (text: string): string =>
  text.split(' ').sort((a, b) => b.length - a.length)[0];

/** Each is timed once for each sampled book, in this order. */
const REQUESTS: Record<string, (book: BookVersion) => string> = {
  'GetBook, never asked for before': ({ bookId }) => `/books/${bookId}`,
  'GetBook, again': ({ bookId }) => `/books/${bookId}`,
  'A page of the list': ({ genre }) => `/books?genre=${genre}`,
  'Search for a title': ({ title }) => search(title),
  'Search for an author': ({ author }) => search(author),
  'Search for a prefix': ({ title }) => search(longestWord(title).slice(0, 3)),
  'Search with a typo': ({ author }) => search(author.replace(/(.)(.)$/, '$2$1')),
  'Search for a word of every book': () => search('the'),
};

/** The instances take their requests in turn, so that other load on the machine slows them alike. */
export async function measure(catalogs: Catalog[]): Promise<Result[]> {
  const running: { service: ServiceProcess; result: Result }[] = [];
  try {
    for (const catalog of catalogs) running.push(await start(catalog));
    await sleep(SETTLING_MS);
    for (const { service, result } of running) result.idleMb = residentMb(service);
    const rounds = Math.min(...catalogs.map(({ sample }) => sample.length));
    for (const [name, pathOf] of Object.entries(REQUESTS)) {
      for (let round = 1; round < rounds; round++) {
        for (const { service, result } of running) {
          const startedAt = performance.now();
          await untilServed(service.url + pathOf(result.sample[round]));
          (result.times[name] ??= []).push(performance.now() - startedAt);
          if (round % ROUNDS_PER_MEMORY_SAMPLE === 1) result.busyMb.push(residentMb(service));
        }
      }
    }
    return running.map(({ result }) => result);
  } finally {
    await Promise.all(running.map(({ service }) => service.stop()));
  }
}

async function start(catalog: Catalog): Promise<{ service: ServiceProcess; result: Result }> {
  const [first] = catalog.sample;
  const startedAt = performance.now();
  const service = await startService({ ...catalog.environment, LOG_LEVEL: 'warn' });
  const secondsTo = async (path: string): Promise<number> => {
    await untilServed(service.url + path);
    return (performance.now() - startedAt) / 1000;
  };
  const [secondsToGetBook, secondsToSearch] = await Promise.all([
    secondsTo(`/books/${first.bookId}`),
    secondsTo(search(first.title)),
  ]);
  const result = {
    ...catalog,
    secondsToGetBook,
    secondsToSearch,
    idleMb: 0,
    busyMb: [],
    times: {},
  };
  return { service, result };
}

async function untilServed(url: string): Promise<void> {
  for (;;) {
    const response = await fetch(url);
    const body = await response.text();
    if (response.ok) return;
    if (response.status !== 503) throw new Error(`${url} answered ${response.status}: ${body}`);
    await sleep(50);
  }
}

function residentMb({ child }: ServiceProcess): number {
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)], {
    encoding: 'utf8',
  });
  return Number(kilobytes) / 1024;
}
