import type { TableDefinition } from '@app/platform';

/** The keys are those of the earlier Java service. */
export function statusesTable(statusTable: string): TableDefinition {
  return {
    name: statusTable,
    partitionKey: { name: 'publishingRecordId', type: 'S' },
    sortKey: { name: 'status', type: 'S' },
  };
}

export function idempotencyTable(statusTable: string): TableDefinition {
  return {
    name: `${statusTable}Idempotency`,
    partitionKey: { name: 'key', type: 'S' },
    timeToLive: 'expiresAt',
  };
}

/** Small items that find histories by account and by book. */
export function submissionsTable(statusTable: string): TableDefinition {
  return {
    name: `${statusTable}Submissions`,
    partitionKey: { name: 'owner', type: 'S' },
    sortKey: { name: 'position', type: 'S' },
  };
}

export function publishingTables(statusTable: string): TableDefinition[] {
  return [statusesTable, idempotencyTable, submissionsTable].map((of) => of(statusTable));
}
