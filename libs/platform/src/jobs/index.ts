export { type DomainEvent, DomainEvents } from './domain-events';
export { jobsTable } from './dynamo-job-store';
export { type Job, JobStore } from './job-store';
export { type JobHandler, Jobs } from './jobs';
export { JobsModule, JobsWorkerModule } from './jobs.module';
