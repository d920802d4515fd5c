import { Module } from '@nestjs/common';
import { ScheduleModule } from '@nestjs/schedule';
import { BookPublishTask } from './application/book-publish-task';
import { PublishBook } from './application/publish-book';

/** Takes requests off the queue and publishes them. */
@Module({ imports: [ScheduleModule.forRoot()], providers: [BookPublishTask, PublishBook] })
export class PublishingWorkerModule {}
