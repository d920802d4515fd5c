import type { Caller } from '@app/access';
import { CatalogRepository } from '@app/catalog';
import { decodeCursor, encodeCursor, isListPosition, type Page } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { StatusRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';

export interface ListedSubmission {
  title?: string;
  submittedAt?: string;
  last: StatusRecord;
}

/** The submissions for an account's books, newest first. */
@Injectable()
export class ListSubmissions {
  constructor(
    private readonly statuses: PublishingStatusRepository,
    private readonly catalog: CatalogRepository,
  ) {}

  async execute(
    { account }: Caller,
    { limit, cursor }: { limit: number; cursor?: string },
  ): Promise<Page<ListedSubmission>> {
    const before = cursor ? decodeCursor(cursor, isListPosition) : undefined;
    const found = await this.statuses.submissions(account, limit + 1, before);
    const items = await Promise.all(
      found.slice(0, limit).map((each) => this.read(each.publishingRecordId)),
    );
    const more = found.length > limit;
    return {
      items: items.flat(),
      nextCursor: more ? encodeCursor(found[limit - 1].position) : undefined,
    };
  }

  private async read(publishingRecordId: string): Promise<ListedSubmission[]> {
    const history = await this.statuses.history(publishingRecordId);
    const last = history.at(-1);
    if (!last) return [];
    const [{ title, timestamp: submittedAt }] = history;
    return [{ title: title ?? (await this.titleInCatalog(last)), submittedAt, last }];
  }

  /** The first release kept no title in a history. */
  private async titleInCatalog({ bookId, version }: StatusRecord): Promise<string | undefined> {
    if (!bookId) return undefined;
    const book = await (version
      ? this.catalog.version({ bookId, version })
      : this.catalog.latest(bookId));
    return book?.erased ? undefined : book?.title;
  }
}
