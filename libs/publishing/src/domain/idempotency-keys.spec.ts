import { openTestStorage, storageKinds } from '@test/stores';
import { idempotencyTable } from '../adapters/dynamodb/publishing-tables';
import { idempotencyAdapters } from '../adapters/publishing-adapters';
import { newRequest } from '../testing/requests';

describe.each(storageKinds)('IdempotencyKeys on %s', (kind) => {
  it('gives every claimant of a key the same winner, and keeps keys apart', async () => {
    const store = await openTestStorage(kind, ({ statusTable }) => [idempotencyTable(statusTable)]);
    const keys = store.storage.adapt(idempotencyAdapters);
    const claims = ['a', 'b', 'c', 'd'].map((fingerprint) => ({
      fingerprint,
      request: newRequest(),
    }));
    const winners = await Promise.all(claims.map((claim) => keys.claim('press:1', claim)));
    expect(claims).toContainEqual(winners[0]);
    expect(winners).toEqual(Array(4).fill(winners[0]));
    expect(await keys.claim('press:2', claims[3])).toEqual(claims[3]);
    store.close();
  });
});
