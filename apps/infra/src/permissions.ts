import type { Settings } from '@app/platform';
import { PolicyStatement } from 'aws-cdk-lib/aws-iam';
import { type ResourceName, resourcesOf } from './resources';
import type { Stores } from './stores';

export type TaskName = 'api' | 'worker' | 'backfill' | 'reindex';
type Permissions = Record<TaskName, Partial<Record<ResourceName, string[]>>>;

const RECEIVING = ['GetQueueUrl', 'ReceiveMessage', 'ChangeMessageVisibility', 'DeleteMessage'];

/**
 * Just the calls that each task makes; permissions.spec.ts fails on one too few or too many. A
 * transaction has no action of its own: it needs those of the items in it.
 */
const ALWAYS: Permissions = {
  api: {
    versions: ['GetItem', 'BatchGetItem', 'Query', 'UpdateItem'],
    listings: ['DeleteItem'],
    listingIndexes: ['Query'],
    lists: ['Query', 'PutItem', 'DeleteItem'],
    fileLog: ['PutItem'],
    profiles: ['GetItem', 'Query', 'PutItem', 'DeleteItem', 'BatchWriteItem'],
    accounts: ['GetItem', 'Query', 'PutItem', 'UpdateItem', 'DeleteItem'],
    drafts: ['GetItem', 'BatchGetItem', 'Query', 'PutItem', 'DeleteItem'],
    statuses: ['Query', 'PutItem'],
    idempotency: ['GetItem', 'PutItem'],
    submissions: ['Query', 'PutItem'],
    jobs: ['PutItem'],
    // Without ListBucket, S3 answers 403 for a missing file, and not 404.
    bucket: ['ListBucket', 'ListBucketVersions'],
    allFiles: ['GetObject'],
    // It takes back a file that it wrote for a refused request, or during an erasure.
    uploads: ['PutObject', 'AbortMultipartUpload', 'DeleteObjectVersion'],
    derivedFiles: ['PutObject', 'DeleteObjectVersion'],
    queuedEditions: ['PutObject', 'DeleteObjectVersion'],
    queue: ['GetQueueUrl', 'GetQueueAttributes', 'SendMessage'],
  },
  worker: {
    // It scans three tables once, to index the rows of the first release.
    versions: ['GetItem', 'BatchGetItem', 'Query', 'PutItem', 'UpdateItem', 'Scan'],
    statuses: ['Query', 'PutItem', 'ConditionCheckItem', 'Scan'],
    idempotency: ['GetItem', 'BatchGetItem', 'PutItem', 'DeleteItem', 'Scan'],
    listings: ['PutItem'],
    lists: ['GetItem', 'Query', 'PutItem', 'DeleteItem'],
    fileLog: ['Query', 'PutItem', 'DeleteItem'],
    profiles: ['PutItem', 'DeleteItem'],
    accounts: ['GetItem'],
    drafts: ['GetItem', 'BatchGetItem', 'Query', 'PutItem', 'DeleteItem'],
    submissions: ['GetItem', 'Query', 'PutItem'],
    jobs: ['Query', 'PutItem', 'UpdateItem', 'DeleteItem'],
    bucket: ['ListBucket', 'ListBucketVersions'],
    allFiles: ['GetObject', 'DeleteObjectVersion'],
    convertedFiles: ['PutObject', 'AbortMultipartUpload'],
    legacyFiles: ['PutObject'],
    queuedEditions: ['PutObject'],
    findings: ['PutObject'],
    queue: [...RECEIVING, 'GetQueueAttributes', 'SendMessage'],
    deadLetters: RECEIVING,
  },
  backfill: {
    versions: ['Scan', 'GetItem', 'Query', 'UpdateItem'],
    listings: ['PutItem'],
    lists: ['PutItem'],
    fileLog: ['PutItem'],
    profiles: ['PutItem'],
    bucket: ['ListBucketVersions'],
    legacyFiles: ['PutObject', 'DeleteObjectVersion'],
  },
  reindex: {
    versions: ['BatchGetItem', 'Query', 'ConditionCheckItem'],
    profiles: ['PutItem'],
    listings: ['Scan'],
    bucket: ['ListBucket'],
    allFiles: ['GetObject'],
  },
};

/**
 * The rights to the profiles stay, because old tasks still use them while a deployment replaces
 * them. What may be asked of the domain itself is in search-domain.ts.
 */
const WITH_DOMAIN: Permissions = {
  api: {},
  // To fill the first index.
  worker: { listings: ['Scan'] },
  backfill: { jobs: ['PutItem'] },
  reindex: {},
};

export function statementsFor(
  task: TaskName,
  usesDomain: boolean,
  stores: Stores,
  settings: Settings,
): PolicyStatement[] {
  const resources = resourcesOf(stores, settings);
  return (usesDomain ? [ALWAYS, WITH_DOMAIN] : [ALWAYS])
    .flatMap((permissions) => Object.entries(permissions[task]))
    .map(([name, actions]) => {
      const { service, arns } = resources[name as ResourceName];
      return new PolicyStatement({
        actions: actions.map((action) => `${service}:${action}`),
        resources: arns,
      });
    });
}
