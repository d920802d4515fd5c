import { mkdtemp, rm } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { readManifests } from '../corpus/manifest';
import { readSource } from '../corpus/source';
import { runTool } from '../support/run-tool';
import { type Book, checkPaperback } from './check-paperback';

/** A shorter file shows one feature of a format, and is no book. */
const LEAST_WORDS = 2000;
/** Their lengths share no factor, so that the books go through many combinations. */
const THEMES = ['classic', 'modern', 'romance', 'nonfiction'];
const TRIMS = ['6x9', '5x8', '5.5x8.5', '7x10', '6.14x9.21'];
const PAPERS = ['white', 'white', 'cream'] as const;
const MOST_AT_ONCE = 4;

runTool(async () => {
  const [corpus] = process.argv.slice(2);
  if (!corpus) throw new Error('Usage: npm run check:print -- FOLDER');
  const books = booksIn(corpus);
  if (books.length === 0) throw new Error(`There is no manuscript of a book in ${corpus}.`);
  const folder = await mkdtemp(join(tmpdir(), 'paperbacks-'));
  try {
    const limit = pLimit(Math.min(availableParallelism(), MOST_AT_ONCE));
    const passes = await limit.map(books, async (book, at) => {
      const { summary, faults } = await checkPaperback(book, join(folder, `${at}.pdf`));
      console.log(
        [`${faults.length > 0 ? 'FAIL' : 'ok  '} ${book.file.file}  ${summary}`, ...faults].join(
          '\n     ',
        ),
      );
      return faults.length === 0;
    });
    const passed = passes.filter(Boolean).length;
    console.log(`${passed} of ${books.length} books passed`);
    if (passed < books.length) process.exitCode = 1;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});

/** The longest first, so that none is left to run alone at the end. */
function booksIn(corpus: string): Book[] {
  return readManifests(corpus)
    .filter(({ file }) => !file.endsWith('.epub'))
    .map((file) => ({ file, words: readSource(file).words }))
    .filter(({ words }) => words.length >= LEAST_WORDS)
    .map((book, at) => ({
      ...book,
      theme: THEMES[at % THEMES.length],
      trim: TRIMS[at % TRIMS.length],
      paper: PAPERS[at % PAPERS.length],
    }))
    .sort((one, other) => other.words.length - one.words.length);
}
