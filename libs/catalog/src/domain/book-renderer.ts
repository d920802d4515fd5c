import type { BookMetadata } from '@app/ebook';
import type { FileContent } from '@app/platform';

export type StoreCoverSource = { metadata: BookMetadata } | { image: FileContent };

/** Makes the files that few books are ever asked for. */
export abstract class BookRenderer {
  /** An RGB JPEG of the size that stores ask for. */
  abstract storeCover(source: StoreCoverSource): Promise<Uint8Array>;

  /** An EPUB of the book's opening. */
  abstract sample(epub: FileContent, buyUrl: string | undefined): Promise<Uint8Array>;
}
