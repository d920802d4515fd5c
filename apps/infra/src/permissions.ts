import type { Settings } from '@app/platform';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { type ResourceName, resourcesOf } from './resources';
import type { Stores } from './stores';

export type Job = 'api' | 'worker' | 'backfill';

/**
 * Just the calls that each job makes; permissions.spec.ts fails on one too few or too many. A
 * transaction has no action of its own: it needs those of the items in it.
 */
const PERMISSIONS: Record<Job, Partial<Record<ResourceName, string[]>>> = {
  api: {
    versions: ['GetItem', 'BatchGetItem', 'Query', 'UpdateItem'],
    listings: ['DeleteItem'],
    listingIndexes: ['Query'],
    profiles: ['GetItem', 'Query', 'PutItem', 'DeleteItem', 'BatchWriteItem'],
    statuses: ['Query', 'PutItem'],
    idempotency: ['GetItem', 'PutItem'],
    // Without it, S3 answers 403 for a missing file, and not 404.
    bucket: ['ListBucket'],
    allFiles: ['GetObject'],
    uploads: ['PutObject', 'AbortMultipartUpload', 'DeleteObject'],
    thumbnails: ['PutObject'],
    queue: ['GetQueueUrl', 'GetQueueAttributes', 'SendMessage'],
  },
  worker: {
    versions: ['GetItem', 'Query', 'PutItem', 'UpdateItem'],
    listings: ['PutItem'],
    profiles: ['PutItem'],
    statuses: ['Query', 'PutItem', 'ConditionCheckItem'],
    bucket: ['ListBucket'],
    allFiles: ['GetObject'],
    editions: ['PutObject'],
    texts: ['PutObject'],
    queue: [
      'GetQueueUrl',
      'GetQueueAttributes',
      'ReceiveMessage',
      'ChangeMessageVisibility',
      'DeleteMessage',
    ],
    deadLetters: ['GetQueueUrl', 'ReceiveMessage', 'ChangeMessageVisibility', 'DeleteMessage'],
  },
  backfill: {
    versions: ['Scan', 'GetItem', 'Query', 'UpdateItem'],
    listings: ['PutItem'],
    profiles: ['PutItem'],
    editions: ['PutObject'],
  },
};

export function statementsFor(job: Job, stores: Stores, settings: Settings): PolicyStatement[] {
  const resources = resourcesOf(stores, settings);
  return Object.entries(PERMISSIONS[job]).map(([name, actions]) => {
    const { service, arns } = resources[name as ResourceName];
    return new PolicyStatement({
      actions: actions.map((action) => `${service}:${action}`),
      resources: arns,
    });
  });
}
