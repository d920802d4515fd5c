import {
  asinFor,
  type BookContent,
  descriptiveFieldsOf,
  EPUB_TYPE,
  fitsInRow,
  type StoredFile,
  type StoredManuscript,
  urnFor,
} from '@app/catalog';
import { BlobStore, Clock, newBlobKey } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { Revision } from '../domain/book-publish-request';
import { type ConvertedBook, Converter } from '../domain/converter';
import { planEdition } from '../domain/edition-plan';
import { textManuscript } from './submission';

/** A version that has been converted and not yet stored. */
export interface Edition {
  content: BookContent;
  converted: ConvertedBook;
  /** The blobs that `content` names and the store does not have yet. */
  newBlobs: Map<string, Uint8Array>;
}

export interface EditionOrder extends Revision {
  bookId: string;
  base: BookContent | undefined;
  /** Text to convert in place of a stored manuscript. */
  unstored?: ReturnType<typeof textManuscript>;
}

@Injectable()
export class Editions {
  constructor(
    private readonly blobs: BlobStore,
    private readonly converter: Converter,
    private readonly clock: Clock,
  ) {}

  async convert(order: EditionOrder, signal?: AbortSignal): Promise<Edition> {
    const { bookId, base, changes } = order;
    const newBlobs = new Map<string, Uint8Array>();
    const { manuscript, bytes } = await this.source(order, newBlobs);
    const uploadedCover = order.cover ?? base?.files?.uploadedCover;
    const plan = planEdition(changes, base, Boolean(order.manuscript ?? order.unstored));
    const job = {
      manuscript: { ...manuscript, bytes },
      metadata: plan.metadata,
      cover: uploadedCover ? await this.blobs.get(uploadedCover) : undefined,
      identifier: urnFor(bookId),
      modifiedAt: this.clock.now(),
    };
    const converted = await this.converter.convert(job, signal);

    const file = (kind: string, content: Uint8Array, mediaType: string): StoredFile => {
      const key = newBlobKey(kind);
      newBlobs.set(key, content);
      return { key, size: content.length, mediaType };
    };
    const { metadata, epub, cover, plainText } = converted;
    const content: BookContent = {
      title: metadata.title,
      author: metadata.author,
      language: metadata.language,
      ...descriptiveFieldsOf(metadata),
      genre: plan.genre,
      asin: plan.asin ?? asinFor(bookId),
      text: textWithin(manuscript, bytes, plainText) ?? {
        key: file('texts', plainText, 'text/plain').key,
        encoding: 'utf8',
      },
      files: {
        epub: file('epubs', epub, EPUB_TYPE),
        cover: file('covers', cover.bytes, cover.mediaType),
        manuscript,
        uploadedCover,
      },
    };
    return { content, converted, newBlobs };
  }

  /** Safe to repeat: the keys stay the same. */
  async store({ newBlobs }: Edition): Promise<void> {
    await Promise.all([...newBlobs].map(([key, content]) => this.blobs.put(key, content)));
  }

  private async source(
    { manuscript: given, unstored, base }: EditionOrder,
    newBlobs: Edition['newBlobs'],
  ): Promise<{ manuscript: StoredManuscript; bytes: Buffer }> {
    const manuscript = given ?? base?.files?.manuscript;
    if (manuscript && !unstored) return { manuscript, bytes: await this.blobs.get(manuscript.key) };
    // A row of the earlier Java service has only its text.
    const source = unstored ?? textManuscript(base?.text as string);
    newBlobs.set(source.manuscript.key, source.bytes);
    return source;
  }
}

/** GetBook's text, where it needs no blob of its own: it is short, or the manuscript is it. */
function textWithin(
  manuscript: StoredManuscript,
  manuscriptBytes: Buffer,
  plainText: Uint8Array,
): BookContent['text'] | undefined {
  const { key } = manuscript;
  const [bytes, encoding] =
    manuscript.kind === 'text'
      ? [manuscriptBytes, manuscript.encoding]
      : [plainText, 'utf8' as const];
  if (encoding === 'utf8' && fitsInRow(bytes.length)) return Buffer.from(bytes).toString();
  return manuscriptBytes.equals(bytes) ? { key, encoding } : undefined;
}
