import { Module } from '@nestjs/common';
import { BooksController } from './adapters/http/books.controller';
import { FilesController } from './adapters/http/files.controller';
import { VersionFilesController } from './adapters/http/version-files.controller';
import { VersionsController } from './adapters/http/versions.controller';
import { OpdsController } from './adapters/opds/opds.controller';
import { DerivedFiles } from './application/derived-files';
import { GetBook } from './application/get-book';
import { ListBooks } from './application/list-books';
import { ListVersions } from './application/list-versions';
import { RemoveBook } from './application/remove-book';

/** The app supplies Recommender, BookSearch, Thumbnailer and BookRenderer from above. */
@Module({
  controllers: [
    BooksController,
    VersionsController,
    FilesController,
    VersionFilesController,
    OpdsController,
  ],
  providers: [DerivedFiles, GetBook, ListBooks, ListVersions, RemoveBook],
})
export class CatalogHttpModule {}
