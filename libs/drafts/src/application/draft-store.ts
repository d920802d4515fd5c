import { EventEmitter } from 'node:events';
import { type Caller, ForbiddenException, mayManage } from '@app/access';
import { Clock, type StagedWrite, Transactions } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { changed, type Draft } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import { DraftNotFoundException } from '../domain/errors';

/** Finds a draft for a caller, and saves it together with what the change causes. */
@Injectable()
export class DraftStore {
  /** Emits a draft's id when this process has saved it. */
  readonly saved = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly drafts: DraftRepository,
    private readonly transactions: Transactions,
    private readonly clock: Clock,
  ) {}

  async managed(caller: Caller, draftId: string): Promise<Draft> {
    const draft = await this.drafts.find(draftId);
    if (!draft) throw new DraftNotFoundException(draftId);
    if (mayManage(caller, draft.owner)) return draft;
    throw new ForbiddenException("Only a draft's owner and editors may see it");
  }

  /** Gives the new draft, or undefined if the stored one is no longer `draft`. */
  async update(
    draft: Draft,
    changes: Partial<Draft>,
    effects: (next: Draft) => StagedWrite[] = () => [],
  ): Promise<Draft | undefined> {
    const next = changed(draft, this.clock.now(), changes);
    const writes = [this.drafts.stageSave(next, draft), ...effects(next)];
    if (!(await this.transactions.commit(writes))) return undefined;
    this.saved.emit(draft.draftId);
    return next;
  }

  /** False if it has changed. Its files stay: a version may share them. */
  delete(draft: Draft): Promise<boolean> {
    return this.transactions.commit([this.drafts.stageDelete(draft)]);
  }
}
