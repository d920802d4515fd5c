import type { Caller } from '@app/access';
import { newBookId } from '@app/catalog';
import { ServiceUnavailableException, Settings } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { CheckSubmission } from './check-submission';
import { type Edition, Editions } from './editions';
import { NewFiles } from './new-files';
import { refusingAs } from './refusals';
import { revisionOf } from './revisions';
import type { Submission } from './submission';

@Injectable()
export class PreviewBook {
  /** The account that holds each place. */
  private readonly admitted: (string | undefined)[] = [];

  constructor(
    private readonly check: CheckSubmission,
    private readonly editions: Editions,
    private readonly settings: Settings,
  ) {}

  /**
   * Holds one of a bounded number of places for the work, which includes reading its upload. An
   * account that holds none always gets one, so that another cannot shut it out.
   */
  async admit<Result>({ account }: Caller, work: () => Promise<Result>): Promise<Result> {
    const { conversionThreads, maxWaitingPreviews } = this.settings;
    const isFull = this.admitted.length >= conversionThreads + maxWaitingPreviews;
    if (isFull && this.admitted.includes(account)) {
      throw new ServiceUnavailableException('Too many previews are waiting. Try again shortly.');
    }
    this.admitted.push(account);
    try {
      return await work();
    } finally {
      this.admitted.splice(this.admitted.indexOf(account), 1);
    }
  }

  /** Makes the book that the same submission would publish, and stores nothing. */
  async execute(caller: Caller, given: Submission, signal?: AbortSignal): Promise<Edition> {
    const { base, submission } = await this.check.execute(caller, given, { signal });
    const unstored = new NewFiles();
    const revision = revisionOf(submission, unstored);
    const order = { bookId: base?.bookId ?? newBookId(), base, unstored, account: caller.account };
    return refusingAs(revision.manuscript?.kind === 'text' ? 'text' : 'manuscript', () =>
      this.editions.convert({ ...revision, ...order }, signal),
    );
  }
}
