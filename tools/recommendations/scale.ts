import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import type { BookVersion } from '@app/catalog';
import { type SqliteDatabase, Storage } from '@app/platform';
import { runTool } from '../support/run-tool';
import { type ServiceProcess, startService } from '../support/service-process';
import { GeneratedBooks } from './generated-books';
import { addBook, openLibrary } from './library';

const DEFAULT_SIZES = [10_000, 100_000];
const SAMPLED_BOOKS = 500;
/** After the first search, time for the instance to finish learning its topics. */
const SETTLING_MS = 15_000;

type Figures = Record<string, string>;

const search = (q: string): string => `/books?q=${encodeURIComponent(q)}`;
const longestWord = (text: string): string =>
  text.split(' ').sort((a, b) => b.length - a.length)[0];

/** Each is timed once for each sampled book, in this order. */
const REQUESTS: Record<string, (book: BookVersion) => string> = {
  'GetBook, never asked for before': ({ bookId }) => `/books/${bookId}`,
  'GetBook, again': ({ bookId }) => `/books/${bookId}`,
  'A page of the list': ({ genre }) => `/books?genre=${genre}`,
  'Search for a title': ({ title }) => search(title),
  'Search for a prefix': ({ title }) => search(longestWord(title).slice(0, 3)),
  'Search with a typo': ({ author }) => search(author.replace(/(.)(.)$/, '$2$1')),
  'Search for a word of every book': () => search('the'),
};

runTool(async () => {
  const { positionals } = parseArgs({ allowPositionals: true });
  const sizes = positionals.length > 0 ? positionals.map(Number) : DEFAULT_SIZES;
  if (!sizes.every((size) => size >= 1)) throw new Error('Usage: npm run bench:scale -- [BOOKS…]');
  const columns: Figures[] = [];
  for (const size of sizes) columns.push(await measureAt(size));

  const row = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);
  row(['Measure', ...sizes.map((size) => `${size.toLocaleString('en')} books`)]);
  row(['---', ...sizes.map(() => '---')]);
  for (const name of Object.keys(columns[0])) row([name, ...columns.map((column) => column[name])]);
});

async function measureAt(size: number): Promise<Figures> {
  const DATA_DIR = mkdtempSync(join(tmpdir(), 'kps-scale-'));
  process.once('exit', () => rmSync(DATA_DIR, { recursive: true, force: true }));
  console.error(`Filling a store with ${size} books…`);
  const [first, ...sample] = await fill(DATA_DIR, size);

  const startedAt = performance.now();
  const sinceStart = (): string => `${((performance.now() - startedAt) / 1000).toFixed(1)} s`;
  const service = await startService({ DATA_DIR, LOG_LEVEL: 'warn' });
  try {
    const figures: Figures = {};
    await untilServed(`${service.url}/books/${first.bookId}`);
    figures['From start to the first GetBook'] = sinceStart();
    await untilServed(service.url + search(first.title));
    figures['From start to the first search'] = sinceStart();
    await sleep(SETTLING_MS);
    figures['Memory, idle'] = residentMemory(service);
    for (const [name, pathOf] of Object.entries(REQUESTS)) {
      figures[name] = await latencyOf(sample.map((book) => service.url + pathOf(book)));
    }
    figures['Memory after those requests'] = residentMemory(service);
    return figures;
  } finally {
    await service.stop();
  }
}

/** Returns a sample from all over the catalog. */
async function fill(DATA_DIR: string, size: number): Promise<BookVersion[]> {
  const library = await openLibrary({ DATA_DIR, ROLE: 'worker' });
  const database = library.get(Storage).adapt({
    memory: () => undefined,
    sqlite: (opened): SqliteDatabase | undefined => opened,
    dynamodb: () => undefined,
  })!;
  const books = new GeneratedBooks(size);
  const sample: BookVersion[] = [];
  // One transaction around them all saves waiting for the disk after each book.
  database.run('BEGIN');
  for (let count = 0; count < size; count++) {
    const book = await addBook(library, books.next());
    if (count % Math.ceil(size / SAMPLED_BOOKS) === 0) sample.push(book);
    // Lets Ctrl-C in.
    await nextTurn();
  }
  database.run('COMMIT');
  await library.close();
  return sample;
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

async function latencyOf(urls: string[]): Promise<string> {
  const times: number[] = [];
  for (const url of urls) {
    const start = performance.now();
    await untilServed(url);
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  const at = (share: number): string => times[Math.floor(times.length * share)]?.toFixed(1);
  return `${at(0.5)} ms (p95 ${at(0.95)})`;
}

function residentMemory({ child }: ServiceProcess): string {
  const kilobytes = execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)], {
    encoding: 'utf8',
  });
  return `${Math.round(Number(kilobytes) / 1024)} MB`;
}
