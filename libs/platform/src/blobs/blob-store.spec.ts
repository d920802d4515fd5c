import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { openTestStorage, storageKinds } from '@test/stores';
import { MissingBlobError } from './blob-store';
import { newBlobKey } from './blob-key';

describe.each(storageKinds)('BlobStore on %s', (kind) => {
  let store, blobs, key;
  beforeAll(async () => {
    store = await openTestStorage(kind);
    blobs = store.storage.blobs;
  });
  beforeEach(() => (key = newBlobKey('things')));
  afterAll(() => store.close());

  it('gives back the bytes, whole or by range', async () => {
    await blobs.put(key, Buffer.from('0123456789'));
    expect(String(await blobs.get(key))).toBe('0123456789');
    expect(String(await buffer(await blobs.stream(key, { start: 2, end: 4 })))).toBe('234');
  });

  it('takes a stream longer than one part of an upload', async () => {
    const chunks = Array.from({ length: 12 }, () => randomBytes(1 << 20));
    await blobs.put(
      key,
      (async function* () {
        yield* chunks;
      })(),
    );
    expect((await blobs.get(key)).equals(Buffer.concat(chunks))).toBe(true);
  });

  it("passes a stream's own error on, and keeps nothing", async () => {
    const cutOff = new Error('cut off');
    async function* broken() {
      yield Buffer.from('half');
      throw cutOff;
    }
    await expect(blobs.put(key, broken())).rejects.toBe(cutOff);
    await expect(blobs.get(key)).rejects.toThrow(MissingBlobError);
  });

  it('deletes, twice if asked', async () => {
    await blobs.put(key, Buffer.from('x'));
    await blobs.delete(key);
    await blobs.delete(key);
    await expect(blobs.stream(key)).rejects.toThrow(MissingBlobError);
  });
});
