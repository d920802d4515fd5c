import type { Caller } from '@app/access';
import { assertMatchesTags, assertMayRevise, type BookVersion, FindBook } from '@app/catalog';
import { bylineOf } from '@app/ebook';
import { ValidationException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { Converter, type Requester } from '../domain/converter';
import { refusingAs } from './refusals';
import type { Submission } from './submission';

type Names = Partial<Pick<BookVersion, 'title' | 'author'>>;

export interface CheckedSubmission {
  /** The latest version of the book that an update is for. */
  book: BookVersion | undefined;
  /** The version that it builds on, which differs for a restore. */
  base: BookVersion | undefined;
  /** With the names that its file lacks filled in. */
  submission: Submission;
  title: string | undefined;
}

export interface CheckOptions extends Names {
  /** The tags of an If-Match header. */
  ifMatch?: string[];
  signal?: AbortSignal;
}

/** All that can be refused before the 202. */
@Injectable()
export class CheckSubmission {
  constructor(
    private readonly find: FindBook,
    private readonly converter: Converter,
  ) {}

  /** A title or author in `options` stands in, before the book's, for one that a file lacks. */
  async execute(
    caller: Caller,
    given: Submission,
    options: CheckOptions = {},
  ): Promise<CheckedSubmission> {
    const { bookId, restore: version, cover } = given;
    const book = bookId === undefined ? undefined : await this.find.managed(caller, bookId);
    let base = book;
    if (book) {
      assertMayRevise(caller, book, version !== undefined);
      if (version !== undefined)
        base = await this.find.managedVersion(caller, { ...book, version });
      assertMatchesTags(book, options.ifMatch);
    }
    const by = { account: caller.account, signal: options.signal };
    if (cover) await refusingAs('cover', () => this.converter.checkCover(cover.content, by));
    const held = { title: options.title ?? base?.title, author: options.author ?? base?.author };
    return { book, base, ...(await this.withNames(given, held, by)) };
  }

  /** A title or author comes from the request, else the file, else what is being updated. */
  private async withNames(
    submission: Submission,
    held: Names,
    by: Requester,
  ): Promise<Pick<CheckedSubmission, 'submission' | 'title'>> {
    const { changes, manuscript, format } = submission;
    const given = {
      title: changes.title,
      author: changes.author ?? bylineOf(changes.contributors),
    };
    if (!manuscript || manuscript.encoding || (given.title && given.author)) {
      return { submission, title: given.title ?? held.title };
    }
    const { content: bytes, fileName } = manuscript;
    const named = await refusingAs('manuscript', () =>
      this.converter.readMetadata({ kind: 'file', bytes, fileName, format }, by),
    );
    const missing = (['title', 'author'] as const).filter((name) => !given[name] && !named[name]);
    const errors = missing
      .filter((field) => !held[field])
      .map((field) => ({ field, message: `${field} is needed: the file does not name one` }));
    if (errors.length > 0) throw new ValidationException(errors);
    const filled = { ...changes, ...Object.fromEntries(missing.map((name) => [name, held[name]])) };
    return { submission: { ...submission, changes: filled }, title: filled.title ?? named.title };
  }
}
