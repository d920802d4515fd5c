import { Module } from '@nestjs/common';
import { PreviewsController } from './adapters/http/previews.controller';
import { PublishingController } from './adapters/http/publishing.controller';
import { StatusController } from './adapters/http/status.controller';
import { SubmissionReader } from './adapters/http/submission-reader';
import { CheckSubmission } from './application/check-submission';
import { GetPublishingStatus } from './application/get-publishing-status';
import { PreviewBook } from './application/preview-book';
import { SubmitBook } from './application/submit-book';
import { Uploads } from './application/uploads';

/** Accepts requests and reports on them. */
@Module({
  controllers: [PublishingController, StatusController, PreviewsController],
  providers: [
    CheckSubmission,
    GetPublishingStatus,
    PreviewBook,
    SubmissionReader,
    SubmitBook,
    Uploads,
  ],
})
export class PublishingHttpModule {}
