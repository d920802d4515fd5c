import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkEpubs } from './epubcheck';
import type { CorpusFile } from './manifest';
import { openEpub } from './open-epub';
import { publish } from './publish';
import { scoreChapters, type ChapterScore } from './score-chapters';
import { readSource, type Source } from './source';
import { shareKept } from './words';

export interface Result {
  file: CorpusFile;
  /** Empty when the file is valid and whole, or rightly refused. */
  faults: string[];
  /** Where the EPUB was saved. */
  book?: string;
  errors?: number;
  wordsKept?: number;
  chapters?: ChapterScore;
}

const WHOLE: Record<Source['kind'], number> = { text: 0.999, structured: 0.98, epub: 0.98 };
const NO_CONTENT = /no text|neither text|no content|empty/i;
const ERRORS_SHOWN = 3;

/** Publishes each file through the service, saves its book in `folder` and scores it. */
export async function checkCorpus(
  serviceUrl: string,
  files: CorpusFile[],
  folder: string,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, file] of files.entries()) {
    const result = await checkFile(serviceUrl, file, join(folder, `${index}.epub`)).catch(
      (error: Error): Result => ({ file, faults: [error.message] }),
    );
    results.push(result);
  }
  await validate(results);
  return results;
}

async function checkFile(serviceUrl: string, file: CorpusFile, book: string): Promise<Result> {
  const source = readSource(file);
  const outcome = await publish(serviceUrl, file);
  if ('failure' in outcome) {
    return {
      file,
      faults: source.isEmpty && NO_CONTENT.test(outcome.failure) ? [] : [outcome.failure],
    };
  }
  if (source.isEmpty) return { file, faults: ['it has no content, yet it was published'] };

  await writeFile(book, outcome.epub);
  const epub = openEpub(outcome.epub);
  const wordsKept = shareKept(source.words, epub.words);
  return {
    file,
    book,
    wordsKept,
    chapters: file.chapterOpenings && scoreChapters(epub, file.chapterOpenings),
    faults: wordsKept >= WHOLE[source.kind] ? [] : ['words are missing'],
  };
}

/** An uploaded EPUB may keep as many errors as it came with. */
async function validate(results: Result[]): Promise<void> {
  const errors = await checkEpubs(results.flatMap(({ book }) => book ?? []));
  const errorsOf = ({ book = '' }: Result): string[] => errors.get(book) ?? [];
  const uploads = results.filter(
    (result) => errorsOf(result).length > 0 && /\.epub$/i.test(result.file.path),
  );
  const inherited = await checkEpubs(uploads.map(({ file }) => file.path));
  for (const result of results.filter(({ book }) => book)) {
    result.errors = errorsOf(result).length;
    const allowed = inherited.get(result.file.path)?.length ?? 0;
    if (result.errors > allowed) result.faults.push(...errorsOf(result).slice(0, ERRORS_SHOWN));
  }
}
