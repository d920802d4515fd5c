import type { Caller } from '@app/access';
import { type BookVersion, FindBook } from '@app/catalog';
import { BlobStore, ValidationException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookChanges } from '../domain/book-publish-request';
import { Converter } from '../domain/converter';
import { refusingAs } from './refusals';
import { fileManuscript, type Submission } from './submission';

export interface CheckedSubmission {
  /** The book that an update is for. */
  book: BookVersion | undefined;
  changes: BookChanges;
}

/** All that can be refused before the 202. */
@Injectable()
export class CheckSubmission {
  constructor(
    private readonly find: FindBook,
    private readonly converter: Converter,
    private readonly blobs: BlobStore,
  ) {}

  async execute(caller: Caller, submission: Submission): Promise<CheckedSubmission> {
    const { bookId, restore, cover } = submission;
    const book = bookId === undefined ? undefined : await this.find.managed(caller, bookId);
    if (book && restore !== undefined) {
      await this.find.managedVersion(caller, { bookId: book.bookId, version: restore });
    }
    if (cover) {
      const bytes = await this.blobs.get(cover.key);
      await refusingAs('cover', () => this.converter.checkCover(bytes));
    }
    return { book, changes: await this.withNames(submission, book) };
  }

  /** A title or author comes from the request, else the file, else the book being updated. */
  private async withNames(
    { changes, manuscript, format }: Submission,
    book: BookVersion | undefined,
  ): Promise<BookChanges> {
    if (!manuscript || (changes.title && changes.author)) return changes;
    const bytes = await this.blobs.get(manuscript.key);
    const named = await refusingAs('manuscript', () =>
      this.converter.readMetadata({ ...fileManuscript(manuscript, format), bytes }),
    );
    const missing = (['title', 'author'] as const).filter((name) => !changes[name] && !named[name]);
    if (book || missing.length === 0) {
      return { ...changes, ...Object.fromEntries(missing.map((name) => [name, book?.[name]])) };
    }
    throw new ValidationException(
      missing.map((field) => ({
        field,
        message: `${field} is needed: the file does not name one`,
      })),
    );
  }
}
