import { contentFiles, Takedowns } from '@app/catalog';
import { type FileReference, FileRegistry, isLostBlob } from '@app/platform';
import { revisionFiles } from '@app/publishing';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { allows, type Draft } from '../domain/draft';
import { DraftRepository } from '../domain/draft-repository';
import { FINDINGS_KIND } from '../domain/findings';
import { DraftStore } from './draft-store';
import { ReleaseDraft } from './release-draft';
import { ReviewDrafts } from './review-drafts';

const BLOCKED_NOTE = 'An editor has blocked this book.';

/** The drafts' part in blocking and erasing a book, and in verifying and cleaning the store. */
@Injectable()
export class DraftUpkeep implements OnModuleInit {
  constructor(
    private readonly drafts: DraftRepository,
    private readonly store: DraftStore,
    private readonly review: ReviewDrafts,
    private readonly release: ReleaseDraft,
    private readonly takedowns: Takedowns,
    private readonly registry: FileRegistry,
  ) {}

  onModuleInit(): void {
    this.takedowns.register({
      onBlock: (bookId) =>
        this.forEachOf(
          bookId,
          async (draft) =>
            !allows(draft, 'returned') || !!(await this.review.toReady(draft, BLOCKED_NOTE)),
        ),
      onErase: (bookId) => this.forEachOf(bookId, (draft) => this.erase(draft)),
    });
    this.registry.register({ rows: 'drafts', kinds: [FINDINGS_KIND], files: () => this.files() });
  }

  /** Its files are in the book's file log, with those of deleted drafts. */
  private async erase(draft: Draft): Promise<boolean> {
    // A history that has begun must end, and no job could queue the draft once it is gone.
    if (draft.state === 'SUBMITTED') {
      await this.release.ensureQueued(draft).catch((error: unknown) => {
        if (!isLostBlob(error)) throw error;
      });
    }
    return this.store.delete(draft);
  }

  /** A step that gives false met a newer draft, and is taken again on that one. */
  private async forEachOf(bookId: string, step: (draft: Draft) => Promise<boolean>): Promise<void> {
    for await (const listed of this.drafts.every({ bookId })) {
      let draft: Draft | undefined = listed;
      while (draft && !(await step(draft))) draft = await this.drafts.find(listed.draftId);
    }
  }

  private async *files(): AsyncIterable<FileReference> {
    for await (const { draftId: namedBy, revision, edition } of this.drafts.every({})) {
      for (const key of revisionFiles(revision)) yield { key, namedBy };
      if (!edition) continue;
      yield { key: edition.findings, namedBy };
      for (const file of contentFiles(edition.content)) yield { ...file, namedBy };
    }
  }
}
