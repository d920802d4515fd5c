import { Metrics } from '@app/platform';
import { PutBucketVersioningCommand } from '@aws-sdk/client-s3';
import { holdNextConversion, useService } from '@test/app';
import { clientOf, form, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { awsOf, placesHolding, s3Versions, storedKeys } from '@test/stored-data';
import { storageKinds } from '@test/stores';

const WORD = 'zanzibarish';

describe.each(storageKinds)('takedown on %s', (kind) => {
  const api = useService(kind, { API_KEYS: 'ann:ann-key,ed:ed-key:admin' });
  let ann, ed;
  const restore = (client, bookId) => client.send('POST', `/books/${bookId}/versions/1/restore`);
  const erase = (client, bookId) => client.send('POST', `/books/${bookId}/erase`);
  async function revisions(client, bookId) {
    const answers = [
      await client.submit({ bookId }),
      await client.send('PATCH', `/books/${bookId}`, { title: 'Back' }),
      await restore(client, bookId),
    ];
    return answers.map(({ status }) => status);
  }

  beforeAll(async () => {
    [ann, ed] = ['ann', 'ed'].map((name) =>
      clientOf(api.url, { authorization: `Bearer ${name}-key` }),
    );
    const versioning = {
      Bucket: api.store.env.S3_BUCKET,
      VersioningConfiguration: { Status: 'Enabled' },
    };
    await awsOf(api)?.s3.send(new PutBucketVersioningCommand(versioning));
  });

  it('erases all of a book, and nothing of another', async () => {
    const other = await ann.publish();
    const keysOfOther = await storedKeys(api);
    const words = {
      title: `The ${WORD} Affair`,
      text: `Chapter 1\n\n${`The ${WORD} tide went out.\n\n`.repeat(1500)}`,
      description: WORD,
      series: WORD,
      keywords: [WORD],
      contributors: [{ name: `A ${WORD}`, role: 'editor' }],
      pages: { dedication: WORD },
      corrections: [{ at: `No ${WORD} here`, as: 'omit' }],
    };
    const { bookId } = await ann.end(await ann.submit(words, { 'idempotency-key': 'first' }));
    await ann.publish(
      form({
        bookId,
        genre: 'OTHER',
        manuscript: [`# ${WORD}\n\nShort and ${WORD}.`, `${WORD}.md`],
      }),
    );
    const wordless = { ...words, bookId, format: 'html', text: `<p title="${WORD}"></p>` };
    expect(await ann.end(await ann.submit(wordless))).toMatchObject({ status: 'FAILED' });
    for (const path of ['', '/sample', '/cover?size=thumbnail', '/cover?size=store']) {
      expect((await ann.get(`/books/${bookId}${path}`)).status).toBe(200);
    }
    const conversion = holdNextConversion(api);
    const waiting = await ann.submit({ ...words, bookId }, { 'idempotency-key': 'waiting' });
    await conversion.reached;
    expect(await placesHolding(api, WORD)).not.toEqual([]);

    const scans = async () =>
      (await api.app.get(Metrics).awsCalls.get()).values
        .filter(({ labels }) => labels.command === 'Scan')
        .map(({ value }) => value);
    const scansBefore = await scans();
    expect((await erase(ed, bookId)).status).toBe(409);
    await ann.remove(bookId);
    expect([(await erase(ann, bookId)).status, (await erase(ed, bookId)).status]).toEqual([
      403, 202,
    ]);
    expect(await revisions(ed, bookId)).toEqual([410, 410, 410]);
    conversion.release();
    expect(await ann.end(waiting)).toMatchObject({ status: 'FAILED', code: 'BOOK_ERASED' });
    await eventually(async () => expect(await storedKeys(api)).toEqual(keysOfOther));
    expect(await scans()).toEqual(scansBefore);

    await eventually(async () => expect(await placesHolding(api, WORD)).toEqual([]));
    if (awsOf(api))
      expect((await s3Versions(api)).map(({ Key }) => Key).sort()).toEqual(keysOfOther);
    for (const path of [
      '/publishing-status',
      `/books/${bookId}/versions`,
      '/books?state=removed',
      `/books?q=${WORD}`,
    ]) {
      expect(String((await ann.get(path)).bytes)).not.toContain(WORD);
    }
    expect(await ann.versions(bookId)).toMatchObject([{ erased: true }, { erased: true }]);
    expect((await ann.get(`/books/${bookId}/versions/1/epub`)).status).toBe(410);
    expect((await ann.book(other.bookId)).text).toBe(STORY.text);
  });

  it("blocks a book, and its waiting update, until an editor's restore", async () => {
    const { bookId } = await ann.publish();
    const conversion = holdNextConversion(api);
    const waiting = await ann.submit({ bookId });
    await conversion.reached;
    const block = async (client) => (await client.remove(`${bookId}?block=true`)).status;
    expect([await block(ann), await block(ed)]).toEqual([403, 200]);
    conversion.release();
    expect(await ann.end(waiting)).toMatchObject({ status: 'FAILED', code: 'BOOK_BLOCKED' });
    expect(await revisions(ann, bookId)).toEqual([403, 403, 403]);
    expect(await ann.versions(bookId)).toMatchObject([{ inactive: true, blocked: true }]);

    expect(await ed.end(await restore(ed, bookId))).toMatchObject({ version: 2 });
    expect(await ann.publish({ bookId })).toMatchObject({ version: 3 });
    expect((await ann.versions(bookId)).filter(({ blocked }) => blocked)).toEqual([]);
  });

  it('blocks a book that is removed already', async () => {
    const { bookId } = await ann.publish();
    await ann.remove(bookId);
    expect((await ed.remove(`${bookId}?block=true`)).status).toBe(200);
    expect(await revisions(ann, bookId)).toEqual([403, 403, 403]);
  });
});
