import type { Settings } from '@app/platform';
import { Stack } from 'aws-cdk-lib';
import type { Stores } from './stores';

export type ResourceName =
  | 'versions'
  | 'listings'
  | 'listingIndexes'
  | 'lists'
  | 'fileLog'
  | 'profiles'
  | 'accounts'
  | 'drafts'
  | 'statuses'
  | 'idempotency'
  | 'submissions'
  | 'jobs'
  | 'bucket'
  | 'allFiles'
  | 'uploads'
  | 'derivedFiles'
  | 'convertedFiles'
  | 'legacyFiles'
  | 'queuedEditions'
  | 'findings'
  | 'queue'
  | 'deadLetters';

interface Resource {
  service: 'dynamodb' | 's3' | 'sqs';
  arns: string[];
}

/** What a permission can be given on. */
export function resourcesOf(
  stores: Stores,
  { catalogTable, statusTable }: Settings,
): Record<ResourceName, Resource> {
  const table = (...names: string[]): Resource => ({
    service: 'dynamodb',
    arns: names.map((resourceName) =>
      Stack.of(stores).formatArn({ service: 'dynamodb', resource: 'table', resourceName }),
    ),
  });
  const indexesOf = (name: string): Resource => {
    const { indexes = [] } = stores.tables.find((each) => each.name === name)!;
    return table(...indexes.map((index) => `${name}/index/${index.name}`));
  };
  const files = (...kinds: string[]): Resource => ({
    service: 's3',
    arns: kinds.map((kind) => stores.bucket.arnForObjects(`${kind}/*`)),
  });
  return {
    versions: table(catalogTable),
    listings: table(`${catalogTable}Listings`),
    listingIndexes: indexesOf(`${catalogTable}Listings`),
    lists: table(`${catalogTable}Lists`),
    fileLog: table(`${catalogTable}Files`),
    profiles: table(`${catalogTable}Profiles`),
    accounts: table(`${catalogTable}Accounts`),
    drafts: table(`${catalogTable}Drafts`),
    statuses: table(statusTable),
    idempotency: table(`${statusTable}Idempotency`),
    submissions: table(`${statusTable}Submissions`),
    jobs: table(`${statusTable}Jobs`),
    bucket: { service: 's3', arns: [stores.bucket.bucketArn] },
    allFiles: { service: 's3', arns: [stores.bucket.arnForObjects('*')] },
    uploads: files('manuscripts', 'uploaded-covers', 'corrections', 'pages'),
    derivedFiles: files('thumbnails', 'store-covers', 'samples'),
    convertedFiles: files('epubs', 'covers', 'texts', 'paperbacks'),
    // A row of the earlier Java service gets its manuscript when it is first converted.
    legacyFiles: files('epubs', 'covers', 'manuscripts'),
    queuedEditions: files('editions'),
    findings: files('draft-findings'),
    queue: { service: 'sqs', arns: [stores.queue.queueArn] },
    deadLetters: { service: 'sqs', arns: [stores.deadLetters.queueArn] },
  };
}
