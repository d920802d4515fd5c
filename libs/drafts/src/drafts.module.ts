import { provideAdapter } from '@app/platform';
import { Module } from '@nestjs/common';
import { draftAdapters } from './adapters/draft-adapters';
import { ConvertDraft } from './application/convert-draft';
import { DraftStore } from './application/draft-store';
import { DraftUpkeep } from './application/draft-upkeep';
import { ReleaseDraft } from './application/release-draft';
import { ReviewDrafts } from './application/review-drafts';
import { DraftRepository } from './domain/draft-repository';

/** What every role needs, with the jobs that a worker runs. */
@Module({
  providers: [
    provideAdapter(DraftRepository, draftAdapters),
    ConvertDraft,
    DraftStore,
    DraftUpkeep,
    ReleaseDraft,
    ReviewDrafts,
  ],
  exports: [DraftRepository, DraftStore, ReviewDrafts],
})
export class DraftsModule {}
