import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type BookVersion, parseGenre, Recommender } from '@app/catalog';
import type { INestApplicationContext } from '@nestjs/common';
import pLimit from 'p-limit';
import { detectLanguage } from '../../libs/ebook/src/support/language/detect-language';
import { runTool } from '../support/run-tool';
import { scratchCluster } from './cluster';
import { addBook, openLibrary, settle, type Submission } from './library';
import { ASKED_FOR, precisionOf } from './precision';

const USAGE = 'Usage: npm run eval:recommendations -- FOLDER [--opensearch] [--novels FOLDER]';
const MIN_PRECISION = { inProcess: 0.0675, onCluster: 0.06 };
const ASKED_AT_ONCE = 4;

interface NovelEntry {
  file: string;
  title: string;
  author: string;
  genre?: string;
  language?: string;
  encoding?: string;
}

runTool(async () => {
  const options = { novels: { type: 'string' }, opensearch: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (positionals.length !== 1) throw new Error(USAGE);
  const cluster = await scratchCluster(values.opensearch ?? false);
  const least = MIN_PRECISION[cluster ? 'onCluster' : 'inProcess'];
  const library = await openLibrary({ STORAGE: 'memory', ...cluster?.newIndex() });
  try {
    const precision = await measurePrecision(library, positionals[0]);
    if (values.novels) await showNovels(library, values.novels);
    if (!(precision >= least)) {
      throw new Error(`Precision@3 is under ${percent(least)}`);
    }
  } finally {
    await library.close();
    await cluster?.close();
  }
});

async function measurePrecision(library: INestApplicationContext, folder: string): Promise<number> {
  const books = new Map<string, BookVersion>();
  for (const line of readFileSync(join(folder, 'books.jsonl'), 'utf8').trim().split('\n')) {
    const { id, ...submission } = JSON.parse(line) as Submission & { id: string };
    const language = submission.language ?? detectLanguage(submission.text);
    books.set(id, await addBook(library, { ...submission, language }, id));
  }
  await settle(library);

  const links = readJson<Record<string, string[]>>(join(folder, 'related.json'));
  const recommender = library.get(Recommender);
  const scores = await pLimit(ASKED_AT_ONCE).map(Object.keys(links).sort(), async (id) => {
    const book = books.get(id);
    if (!book) throw new Error(`related.json names book ${id}, which books.jsonl lacks`);
    return precisionOf(book, await recommender.related(book, ASKED_FOR), links[id]);
  });
  const half = (parity: number): string => percent(mean(scores.filter((_, n) => n % 2 === parity)));
  console.log(`${books.size} books, ${scores.length} of them with links`);
  console.log(`Precision@3: ${percent(mean(scores))}`);
  console.log(`Tuning half: ${half(0)}; held-out half: ${half(1)}`);
  return mean(scores);
}

async function showNovels(library: INestApplicationContext, folder: string): Promise<void> {
  const novels: BookVersion[] = [];
  for (const entry of readJson<NovelEntry[]>(join(folder, 'manifest.json'))) {
    const { title, author, language } = entry;
    const text = new TextDecoder(entry.encoding).decode(readFileSync(join(folder, entry.file)));
    const genre = parseGenre(entry.genre ?? '') ?? 'OTHER';
    novels.push(await addBook(library, { title, author, genre, language, text }));
  }
  await settle(library);
  for (const novel of novels) {
    console.log(`\n${novel.title}, by ${novel.author}`);
    for (const { title, author } of await library.get(Recommender).related(novel, 3)) {
      console.log(`  ${title}, by ${author}`);
    }
  }
}

function readJson<Content>(path: string): Content {
  return JSON.parse(readFileSync(path, 'utf8')) as Content;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function percent(share: number): string {
  return `${(share * 100).toFixed(2)}%`;
}
