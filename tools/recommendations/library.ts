import {
  AddVersion,
  asinFor,
  type BookDetails,
  type BookVersion,
  CatalogModule,
  newBookId,
} from '@app/catalog';
import { type Environment, PlatformModule, readSettings, Settings } from '@app/platform';
import { IndexWriter, LiveIndex, RecommendationsModule } from '@app/recommendations';
import { type INestApplicationContext, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

export interface Submission extends Omit<BookDetails, 'asin'> {
  text: string;
}

@Module({})
class LibraryModule {}

/** The service's catalog and recommendations, with no routes and no conversion to wait for. */
export function openLibrary(environment: Environment): Promise<INestApplicationContext> {
  const settings = readSettings({ LOG_LEVEL: 'warn', ...environment });
  const imports = [PlatformModule.with(settings), CatalogModule, RecommendationsModule];
  return NestFactory.createApplicationContext(
    { module: LibraryModule, imports },
    { logger: false },
  );
}

/** Brings the indexes up to date. No worker runs here, so a cluster's is built as by `kps reindex`. */
export async function settle(library: INestApplicationContext): Promise<void> {
  if (library.get(Settings).openSearch) await library.get(IndexWriter).rebuild();
  else await library.get(LiveIndex).settle();
}

/** Commits a first version as publishing does, but for the EPUB and the status. */
export async function addBook(
  library: INestApplicationContext,
  submission: Submission,
  bookId = newBookId(),
): Promise<BookVersion> {
  const version = {
    bookId,
    content: { ...submission, asin: asinFor(bookId) },
    plainText: Buffer.from(submission.text),
    previous: undefined,
    owner: undefined,
    publishedAt: new Date(),
  };
  const book = await library.get(AddVersion).execute(version, () => ({ apply: () => undefined }));
  if (!book) throw new Error(`There are two books with the id ${bookId}`);
  return book;
}
