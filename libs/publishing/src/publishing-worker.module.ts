import { Module } from '@nestjs/common';
import { ScheduleModule } from '@nestjs/schedule';
import { BookPublishTask } from './application/book-publish-task';
import { CommitRequest } from './application/commit-request';
import { PublishBook } from './application/publish-book';

/** Takes requests off the queue and publishes them. */
@Module({
  imports: [ScheduleModule.forRoot()],
  providers: [BookPublishTask, CommitRequest, PublishBook],
})
export class PublishingWorkerModule {}
