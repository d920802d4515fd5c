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
