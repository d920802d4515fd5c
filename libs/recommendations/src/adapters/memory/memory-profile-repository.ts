import type { LocalWrite } from '@app/platform';
import { type FeedPage, ProfileRepository } from '../../domain/profile-repository';
import type { BookProfile } from '../../domain/profile/book-profile';
import { encodeProfile } from '../../domain/profile/profile-codec';
import { ERASED, type FeedRow, PAGE_SIZE, pageOf, POLL_MS } from '../local-feed';

export class MemoryProfileRepository extends ProfileRepository {
  readonly pollMs = POLL_MS;
  private readonly rows: FeedRow[] = [];
  private readonly rowsByBook = new Map<string, FeedRow>();
  private sequence = 0;

  stageSave(profile: BookProfile): LocalWrite {
    // A copy, since a small Buffer would hold on to the pool that it was cut from.
    return this.stage(profile.bookId, new Uint8Array(encodeProfile(profile)));
  }

  stageRemoval(bookId: string): LocalWrite {
    return this.stage(bookId, null);
  }

  stageErasure(bookId: string): LocalWrite {
    return this.stage(bookId, ERASED);
  }

  withDeletion(write: LocalWrite, bookId: string): LocalWrite {
    const apply = (): void => {
      write.apply();
      this.delete(bookId);
    };
    return { ...write, apply };
  }

  async changesAfter(cursor = '0'): Promise<FeedPage> {
    const after = Number(cursor);
    const start = this.rows.findLastIndex(({ sequence }) => sequence <= after) + 1;
    return pageOf(this.rows.slice(start, start + PAGE_SIZE), cursor);
  }

  private delete(bookId: string): void {
    const old = this.rowsByBook.get(bookId);
    if (old) this.rows.splice(this.rows.lastIndexOf(old), 1);
    this.rowsByBook.delete(bookId);
  }

  private stage(bookId: string, profile: Uint8Array | null): LocalWrite {
    return {
      apply: () => {
        this.delete(bookId);
        const row = { sequence: ++this.sequence, bookId, profile };
        this.rows.push(row);
        this.rowsByBook.set(bookId, row);
      },
    };
  }
}
