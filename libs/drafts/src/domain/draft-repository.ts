import type { StagedWrite } from '@app/platform';
import { type Draft, type DraftState, positionOf } from './draft';

export interface DraftFilter {
  owner?: string;
  bookId?: string;
  state?: DraftState;
}

const PAGE_SIZE = 100;

/** No read is ever stale. A draft's owner, book and position never change. */
export abstract class DraftRepository {
  abstract find(draftId: string): Promise<Draft | undefined>;

  /** Up to `limit` drafts below the position `before`, newest first. Fewer only at the end. */
  abstract list(filter: DraftFilter, limit: number, before?: string): Promise<Draft[]>;

  /** Writes `next`, if the stored draft is still `previous`, or absent when that is undefined. */
  abstract stageSave(next: Draft, previous: Draft | undefined): StagedWrite;

  /** Deletes a draft, if it has not changed. */
  abstract stageDelete(draft: Draft): StagedWrite;

  async *every(filter: DraftFilter): AsyncIterable<Draft> {
    for (let before: string | undefined; ;) {
      const page = await this.list(filter, PAGE_SIZE, before);
      yield* page;
      if (page.length < PAGE_SIZE) return;
      before = positionOf(page[page.length - 1]);
    }
  }
}

export function matches(draft: Draft, filter: DraftFilter): boolean {
  const fields = ['owner', 'bookId', 'state'] as const;
  return fields.every((field) => filter[field] === undefined || filter[field] === draft[field]);
}
