import { type Caller, isEditor } from '@app/access';
import { BookErasedException, CatalogRepository } from '@app/catalog';
import { BlobStore, decodeCursor, encodeCursor, longPoll, type Page } from '@app/platform';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Draft, type DraftState, positionOf } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import type { Findings } from '../domain/findings';
import { DraftStore } from './draft-store';

const POSITION = /^[\d-]{10}T[\d:.]{12}Z draft\.[\w-]{1,64}$/;

@Injectable()
export class ReadDrafts implements OnModuleDestroy {
  private stopping = false;

  constructor(
    private readonly store: DraftStore,
    private readonly drafts: DraftRepository,
    private readonly catalog: CatalogRepository,
    private readonly blobs: BlobStore,
  ) {}

  /** Holds the answer while the draft converts, for `waitSeconds` at most. */
  async get(caller: Caller, draftId: string, waitSeconds = 0): Promise<Draft> {
    const draft = await longPoll({
      seconds: waitSeconds,
      read: () => this.store.managed(caller, draftId),
      isDone: ({ state }) => state !== 'CONVERTING' || this.stopping,
      emitter: this.store.saved,
      event: draftId,
    });
    if (await this.isErased(draft)) throw new BookErasedException(draft.bookId);
    return draft;
  }

  /** An author's own drafts, or for an editor everyone's. */
  async list(
    caller: Caller,
    query: { state?: DraftState; limit: number; cursor?: string },
  ): Promise<Page<Draft>> {
    const { state, limit, cursor } = query;
    const before = cursor === undefined ? undefined : decodeCursor(cursor, isPosition);
    const owner = isEditor(caller) ? undefined : (caller.account ?? '');
    const drafts = await this.drafts.list({ owner, state }, limit + 1, before);
    const nextCursor =
      drafts.length > limit ? encodeCursor(positionOf(drafts[limit - 1])) : undefined;
    return { items: drafts.slice(0, limit), nextCursor };
  }

  async findings({ edition }: Draft): Promise<Findings | undefined> {
    return edition && readFindings(this.blobs, edition.findings);
  }

  onModuleDestroy(): void {
    this.stopping = true;
  }

  /** The job that deletes an erased book's drafts may not have run yet. */
  private async isErased({ base, state, bookId }: Draft): Promise<boolean> {
    if (!base && state !== 'SUBMITTED') return false;
    return (await this.catalog.latest(bookId))?.erased === true;
  }
}

export async function readFindings(blobs: BlobStore, key: string): Promise<Findings> {
  return JSON.parse((await blobs.get(key)).toString()) as Findings;
}

function isPosition(value: unknown): value is string {
  return typeof value === 'string' && POSITION.test(value);
}
