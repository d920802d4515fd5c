import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { CorpusFile } from '../corpus/manifest';
import { shareKept, wordsOf } from '../corpus/words';
import { KPS } from '../support/service-process';
import { fontsNotEmbedded, isWhite, type Page, readPages } from './poppler';
import { barcodePlace, coverFaults, type Edition, interiorFaults } from './rules';

const LEAST_WORDS_KEPT = 0.99;
/** No trim holds more. */
const MOST_WORDS_IN_A_VOLUME = 450_000;
/** The share of the page's height in which the running head stands. */
const HEAD = 0.075;

export interface Book extends Edition {
  file: CorpusFile;
  theme: string;
  words: string[];
}

export interface Outcome {
  summary: string;
  faults: string[];
}

/** Makes a paperback with `kps convert`, at the trim that a refusal suggests if need be, and checks it. */
export async function checkPaperback(book: Book, output: string): Promise<Outcome> {
  const refusal = await convert(book, output);
  if (refusal === undefined) return inspect(book, output);
  const [, trim, white] = /would fit at ([\d.]+x[\d.]*\d)( on white)?/.exec(refusal) ?? [];
  if (trim) {
    const larger = { ...book, trim, paper: white ? 'white' : book.paper } as const;
    const again = await convert(larger, output);
    return again === undefined
      ? inspect(larger, output)
      : { summary: 'refused twice', faults: [again] };
  }
  const needsVolumes = book.words.length > MOST_WORDS_IN_A_VOLUME && refusal.includes('volumes');
  const needsFont =
    /\p{sc=Han}/u.test(book.file.title + book.words.slice(0, 5000).join('')) &&
    refusal.includes('U+');
  if (needsVolumes) return { summary: 'rightly refused: too long for one volume', faults: [] };
  if (needsFont) return { summary: 'rightly refused: no font has its script', faults: [] };
  return { summary: 'refused', faults: [refusal] };
}

/** Answers with the command's complaint, if it fails. */
async function convert(
  { file, trim, paper, theme }: Book,
  output: string,
): Promise<string | undefined> {
  const flags = { output, trim, paper, theme, title: file.title, author: file.author ?? 'Unknown' };
  const args = Object.entries(flags).flatMap(([name, value]) => [`--${name}`, value]);
  try {
    await promisify(execFile)(process.execPath, [KPS, 'convert', file.path, ...args]);
    return undefined;
  } catch (error) {
    return (error as { stderr?: string }).stderr?.trim() || String(error);
  }
}

async function inspect(book: Book, interior: string): Promise<Outcome> {
  const cover = interior.replace(/\.pdf$/, '-cover.pdf');
  const pages = await readPages(interior);
  const faults = [
    ...interiorFaults(pages, book),
    ...coverFaults(await readPages(cover), pages.length, book),
  ];
  if (!(await isWhite(cover, barcodePlace(book)))) faults.push("the barcode's place is not clear");
  for (const pdf of [interior, cover]) {
    faults.push(...(await fontsNotEmbedded(pdf)).map((font) => `${font} is not embedded`));
  }
  const kept = shareKept(book.words, wordsOf(textOf(pages)));
  if (kept < LEAST_WORDS_KEPT) faults.push('too many words are missing');
  const edition = `${book.theme}, ${book.trim}, ${book.paper}`;
  return {
    summary: `${edition}: ${pages.length} pages, ${(kept * 100).toFixed(2)}% of the words`,
    faults,
  };
}

/** Without the running heads, which would make up for lost words, and with broken words joined. */
function textOf(pages: Page[]): string {
  const words = pages.flatMap(({ words, height }) =>
    words.filter(({ top }) => top > HEAD * height),
  );
  return words
    .map(({ text }) => text)
    .join(' ')
    .replaceAll('\u00ad ', '');
}
