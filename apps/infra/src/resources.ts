import type { Settings, TableDefinition } from '@app/platform';
import { Stack } from 'aws-cdk-lib';
import {
  idempotencyTable,
  listingsTable,
  profilesTable,
  statusesTable,
  versionsTable,
} from './service';
import type { Stores } from './stores';

export type ResourceName =
  | 'versions'
  | 'listings'
  | 'listingIndexes'
  | 'profiles'
  | 'statuses'
  | 'idempotency'
  | 'bucket'
  | 'allFiles'
  | 'uploads'
  | 'thumbnails'
  | 'editions'
  | 'texts'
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
  const dynamodb = (names: string[]): Resource => ({
    service: 'dynamodb',
    arns: names.map((resourceName) =>
      Stack.of(stores).formatArn({ service: 'dynamodb', resource: 'table', resourceName }),
    ),
  });
  const table = ({ name }: TableDefinition): Resource => dynamodb([name]);
  const indexesOf = ({ name, indexes = [] }: TableDefinition): Resource =>
    dynamodb(indexes.map((index) => `${name}/index/${index.name}`));
  const files = (...patterns: string[]): Resource => ({
    service: 's3',
    arns: patterns.map((pattern) => stores.bucket.arnForObjects(pattern)),
  });
  return {
    versions: table(versionsTable(catalogTable)),
    listings: table(listingsTable(catalogTable)),
    listingIndexes: indexesOf(listingsTable(catalogTable)),
    profiles: table(profilesTable(catalogTable)),
    statuses: table(statusesTable(statusTable)),
    idempotency: table(idempotencyTable(statusTable)),
    bucket: { service: 's3', arns: [stores.bucket.bucketArn] },
    allFiles: files('*'),
    uploads: files('manuscripts/*', 'uploaded-covers/*'),
    thumbnails: files('thumbnails/*'),
    // A row of the earlier Java service gets its manuscript when it is first converted.
    editions: files('epubs/*', 'covers/*', 'manuscripts/*'),
    texts: files('texts/*'),
    queue: { service: 'sqs', arns: [stores.queue.queueArn] },
    deadLetters: { service: 'sqs', arns: [stores.deadLetters.queueArn] },
  };
}
