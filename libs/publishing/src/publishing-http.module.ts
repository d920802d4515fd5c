import { Module } from '@nestjs/common';
import { PreviewsController } from './adapters/http/previews.controller';
import { PublishingController } from './adapters/http/publishing.controller';
import { StatusController } from './adapters/http/status.controller';
import { ThemesController } from './adapters/http/themes.controller';
import { GetPublishingStatus } from './application/get-publishing-status';
import { ListSubmissions } from './application/list-submissions';
import { PreviewBook } from './application/preview-book';
import { SubmitBook } from './application/submit-book';

/** Accepts requests and reports on them. */
@Module({
  controllers: [PublishingController, StatusController, PreviewsController, ThemesController],
  providers: [GetPublishingStatus, ListSubmissions, PreviewBook, SubmitBook],
})
export class PublishingHttpModule {}
