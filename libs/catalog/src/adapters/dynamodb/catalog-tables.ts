import type { TableDefinition } from '@app/platform';

/** The keys are those of the earlier Java service. */
export function versionsTable(catalogTable: string): TableDefinition {
  return {
    name: catalogTable,
    partitionKey: { name: 'bookId', type: 'S' },
    sortKey: { name: 'version', type: 'N' },
  };
}

/** Each index is named after its partition key. */
const LISTING_INDEXES = ['shelf', 'genre', 'author'] as const;

/** One small item for each active book. An update changes it in place, so no list skips it. */
export function listingsTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Listings`,
    partitionKey: { name: 'bookId', type: 'S' },
    indexes: LISTING_INDEXES.map((name) => ({
      name,
      partitionKey: { name, type: 'S' },
      sortKey: { name: 'position', type: 'S' },
      projection: 'ALL',
    })),
  };
}

/** One item for each book in each list by owner, series, ISBN or contributor. */
export function listsTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Lists`,
    partitionKey: { name: 'list', type: 'S' },
    sortKey: { name: 'position', type: 'S' },
  };
}

export function fileLogTable(catalogTable: string): TableDefinition {
  return {
    name: `${catalogTable}Files`,
    partitionKey: { name: 'bookId', type: 'S' },
    sortKey: { name: 'id', type: 'S' },
  };
}

export function catalogTables(catalogTable: string): TableDefinition[] {
  return [versionsTable, listingsTable, listsTable, fileLogTable].map((of) => of(catalogTable));
}
