import { Global, Module } from '@nestjs/common';
import { type Adapters, provideAdapter } from '../storage/storage';
import { DomainEvents } from './domain-events';
import { DynamoJobStore, jobsTable } from './dynamo-job-store';
import { JobRunner } from './job-runner';
import { JobStore } from './job-store';
import { Jobs } from './jobs';
import { MemoryJobStore } from './memory-job-store';
import { SqliteJobStore } from './sqlite-job-store';

export const jobAdapters: Adapters<JobStore> = {
  memory: () => new MemoryJobStore(),
  sqlite: (database) => new SqliteJobStore(database),
  dynamodb: ({ documents }, { statusTable }) =>
    new DynamoJobStore(documents, jobsTable(statusTable).name),
};

const providers = [provideAdapter(JobStore, jobAdapters), Jobs, DomainEvents];

/** Stages jobs and events. */
@Global()
@Module({ providers, exports: providers })
export class JobsModule {}

/** Runs jobs. */
@Module({ providers: [JobRunner] })
export class JobsWorkerModule {}
