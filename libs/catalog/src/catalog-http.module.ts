import { Module } from '@nestjs/common';
import { BooksController } from './adapters/http/books.controller';
import { FilesController } from './adapters/http/files.controller';
import { VersionsController } from './adapters/http/versions.controller';
import { OpdsController } from './adapters/opds/opds.controller';
import { BookTexts } from './application/book-texts';
import { GetBook } from './application/get-book';
import { ListBooks } from './application/list-books';
import { ListVersions } from './application/list-versions';
import { RemoveBook } from './application/remove-book';
import { Thumbnails } from './application/thumbnails';

/** The app supplies Recommender, BookSearch and Thumbnailer from above. */
@Module({
  controllers: [BooksController, VersionsController, FilesController, OpdsController],
  providers: [BookTexts, GetBook, ListBooks, ListVersions, RemoveBook, Thumbnails],
})
export class CatalogHttpModule {}
