import type { Adapters } from '@app/platform';
import type { ProfileRepository } from '../domain/profile-repository';
import { DynamoProfileRepository } from './dynamodb/dynamo-profile-repository';
import { MemoryProfileRepository } from './memory/memory-profile-repository';
import { SqliteProfileRepository } from './sqlite/sqlite-profile-repository';

export const profileAdapters: Adapters<ProfileRepository> = {
  memory: () => new MemoryProfileRepository(),
  sqlite: (database) => new SqliteProfileRepository(database),
  dynamodb: (aws, settings) => new DynamoProfileRepository(aws.documents, settings.catalogTable),
};
