import { type FileReference, FileRegistry } from '@app/platform';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { contentFiles, DERIVED_KINDS, derivedKeys } from '../domain/book-files';
import { CatalogRepository } from '../domain/catalog-repository';

@Injectable()
export class DeclareCatalogFiles implements OnModuleInit {
  constructor(
    private readonly registry: FileRegistry,
    private readonly catalog: CatalogRepository,
  ) {}

  onModuleInit(): void {
    this.registry.register({ rows: 'versions', kinds: DERIVED_KINDS, files: () => this.files() });
  }

  private async *files(): AsyncIterable<FileReference> {
    for await (const book of this.catalog.allVersions()) {
      const namedBy = `${book.bookId} version ${book.version}`;
      for (const file of contentFiles(book)) yield { ...file, namedBy };
      for (const key of derivedKeys(book)) yield { key, namedBy, isCache: true };
    }
  }
}
