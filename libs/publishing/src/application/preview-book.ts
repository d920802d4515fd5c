import type { Caller } from '@app/access';
import { newBookId } from '@app/catalog';
import { Injectable } from '@nestjs/common';
import type { ConvertedBook } from '../domain/converter';
import { CheckSubmission } from './check-submission';
import { Editions } from './editions';
import { refusingAs } from './refusals';
import { fileManuscript, type Submission, textManuscript } from './submission';
import { Uploads } from './uploads';

@Injectable()
export class PreviewBook {
  constructor(
    private readonly check: CheckSubmission,
    private readonly editions: Editions,
    private readonly uploads: Uploads,
  ) {}

  /** Makes the book that the same submission would publish, and keeps nothing. */
  async execute(caller: Caller, submission: Submission): Promise<ConvertedBook> {
    const { text, format, manuscript, cover } = submission;
    try {
      const { book: base, changes } = await this.check.execute(caller, submission);
      const edition = await refusingAs(manuscript ? 'manuscript' : 'text', () =>
        this.editions.convert({
          bookId: base?.bookId ?? newBookId(),
          base,
          changes,
          manuscript: manuscript && fileManuscript(manuscript, format),
          unstored: text === undefined ? undefined : textManuscript(text, format),
          cover: cover?.key,
        }),
      );
      return edition.converted;
    } finally {
      await this.uploads.discard(manuscript, cover);
    }
  }
}
