import { randomUUID } from 'node:crypto';

export const newRequest = (bookId?, fields = {}) => ({
  publishingRecordId: `publishingstatus.${randomUUID()}`,
  acceptedAt: new Date().toISOString(),
  changes: { title: 'The Tide Table', subtitle: null },
  ...(bookId && { update: { bookId, removals: 0 } }),
  ...fields,
});
