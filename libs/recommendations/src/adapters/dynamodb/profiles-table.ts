import type { TableDefinition } from '@app/platform';

/** Two partitions, `profiles` and `feed`, and no index: every read can be consistent. */
export function profilesTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Profiles`,
    partitionKey: { name: 'part', type: 'S' },
    sortKey: { name: 'id', type: 'S' },
  };
}
