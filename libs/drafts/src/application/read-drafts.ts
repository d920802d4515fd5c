import { type Caller, isEditor } from '@app/access';
import { BookErasedException, CatalogRepository } from '@app/catalog';
import { BlobStore, decodeCursor, encodeCursor, type Page } from '@app/platform';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { type Draft, type DraftState, positionOf } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import type { Findings } from '../domain/findings';
import { DraftStore } from './draft-store';

const FIRST_POLL_MS = 100;
const SLOWEST_POLL_MS = 1000;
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
    const draft = await this.untilConverted(caller, draftId, waitSeconds);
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

  private async untilConverted(
    caller: Caller,
    draftId: string,
    waitSeconds: number,
  ): Promise<Draft> {
    const deadline = performance.now() + waitSeconds * 1000;
    let wake = (): void => undefined;
    const onSaved = (): void => wake();
    this.store.saved.on(draftId, onSaved);
    try {
      for (let pollMs = FIRST_POLL_MS; ; pollMs = Math.min(pollMs * 1.5, SLOWEST_POLL_MS)) {
        // Made before the read, so that a save which falls during the read is not slept through.
        const woken = new Promise<void>((resolve) => (wake = resolve));
        const draft = await this.store.managed(caller, draftId);
        const leftMs = deadline - performance.now();
        if (draft.state !== 'CONVERTING' || leftMs <= 0 || this.stopping) return draft;
        const timer = setTimeout(wake, Math.min(pollMs, leftMs));
        await woken;
        clearTimeout(timer);
      }
    } finally {
      this.store.saved.off(draftId, onSaved);
    }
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
