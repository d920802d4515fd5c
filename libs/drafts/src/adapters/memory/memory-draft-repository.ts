import type { LocalWrite } from '@app/platform';
import { type Draft, positionOf } from '../../domain/draft';
import { type DraftFilter, DraftRepository, matches } from '../../domain/draft-repository';

export class MemoryDraftRepository extends DraftRepository {
  private readonly drafts = new Map<string, Draft>();

  async find(draftId: string): Promise<Draft | undefined> {
    return this.drafts.get(draftId);
  }

  async list(filter: DraftFilter, limit: number, before?: string): Promise<Draft[]> {
    return [...this.drafts.values()]
      .filter((draft) => matches(draft, filter) && (!before || positionOf(draft) < before))
      .sort((a, b) => (positionOf(a) < positionOf(b) ? 1 : -1))
      .slice(0, limit);
  }

  stageSave(next: Draft, previous: Draft | undefined): LocalWrite {
    return {
      holds: () => this.drafts.get(next.draftId)?.tag === previous?.tag,
      apply: () => this.drafts.set(next.draftId, next),
    };
  }

  stageDelete({ draftId, tag }: Draft): LocalWrite {
    return {
      holds: () => this.drafts.get(draftId)?.tag === tag,
      apply: () => this.drafts.delete(draftId),
    };
  }
}
