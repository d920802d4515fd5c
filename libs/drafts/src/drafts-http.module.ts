import { Module } from '@nestjs/common';
import { DraftAnswers } from './adapters/http/draft-answers';
import { DraftFilesController } from './adapters/http/draft-files.controller';
import { DraftsController } from './adapters/http/drafts.controller';
import { ReviewController } from './adapters/http/review.controller';
import { EditDrafts } from './application/edit-drafts';
import { ReadDrafts } from './application/read-drafts';
import { DraftsModule } from './drafts.module';

/** The routes under /drafts. */
@Module({
  imports: [DraftsModule],
  controllers: [DraftsController, ReviewController, DraftFilesController],
  providers: [DraftAnswers, EditDrafts, ReadDrafts],
})
export class DraftsHttpModule {}
