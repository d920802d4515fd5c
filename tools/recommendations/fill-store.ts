import { setImmediate as nextTurn } from 'node:timers/promises';
import { type BookVersion, CatalogObserver } from '@app/catalog';
import { type Environment, Settings, type SqliteDatabase, Storage } from '@app/platform';
import { IndexWriter } from '@app/recommendations';
import { GeneratedBooks } from './generated-books';
import { addBook, openLibrary } from './library';

const SAMPLED_BOOKS = 500;

export interface FilledStore {
  /** From all over the catalog. */
  sample: BookVersion[];
  /** Only with a cluster. */
  reindexSeconds?: number;
}

/** Fills the SQLite store that these settings name with generated books, and its index too. */
export async function fillStore(environment: Environment, size: number): Promise<FilledStore> {
  const library = await openLibrary({ ...environment, ROLE: 'worker' });
  try {
    const hasCluster = library.get(Settings).openSearch !== undefined;
    // The index is built in one go below, which leaves no job for the measured instance to run.
    if (hasCluster) library.get(CatalogObserver).stageVersion = () => ({ apply: () => undefined });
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
    if (!hasCluster) return { sample };
    const startedAt = performance.now();
    await library.get(IndexWriter).rebuild();
    return { sample, reindexSeconds: (performance.now() - startedAt) / 1000 };
  } finally {
    await library.close();
  }
}
