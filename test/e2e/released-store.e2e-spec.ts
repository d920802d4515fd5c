import { hash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { DATABASE_FILE, Metrics, openStorage, readSettings, SqliteDatabase } from '@app/platform';
import { ensureQueues } from '@app/publishing';
import { CreateTableCommand, PutItemCommand } from '@aws-sdk/client-dynamodb';
import { CreateBucketCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import { GetQueueUrlCommand, SendMessageCommand } from '@aws-sdk/client-sqs';
import { startApp } from '@test/app';
import { clientOf, inside } from '@test/client';
import { eventually } from '@test/eventually';
import { placesHolding } from '@test/stored-data';
import { newStore, sharedStorageKinds } from '@test/stores';
import sharp from 'sharp';
import { setUp } from '../../apps/api/src/setup';
import { verify } from '../../apps/api/src/upkeep/verify';

// The first release wrote these stores: tools/released-store/main.ts says how. They are loaded
// unchanged, except that idempotency keys get a later expiry.
const TOMORROW_MS = Date.now() + 24 * 60 * 60 * 1000;

const LOAD = {
  sqlite({ files }, { dataDir }) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(dataDir, name)), { recursive: true });
      writeFileSync(join(dataDir, name), content, 'base64');
    }
    const database = new SqliteDatabase(join(dataDir, DATABASE_FILE));
    database.run('UPDATE idempotency_keys SET expires_at = ?', TOMORROW_MS);
    database.close();
  },

  async dynamodb({ files, tables, messages }, settings) {
    const storage = openStorage(settings, new Metrics());
    const { dynamodb, s3, sqs } = storage.adapt({ dynamodb: (aws) => aws });
    const { catalogTable, statusTable, s3Bucket: Bucket, sqsQueueName: QueueName } = settings;
    for (const { description, items } of tables) {
      const TableName = description.TableName.replace('CatalogItemVersions', catalogTable).replace(
        'PublishingStatus',
        statusTable,
      );
      const { KeySchema, AttributeDefinitions } = description;
      const GlobalSecondaryIndexes = description.GlobalSecondaryIndexes?.map(
        ({ IndexName, KeySchema, Projection }) => ({ IndexName, KeySchema, Projection }),
      );
      await dynamodb.send(
        new CreateTableCommand({
          TableName,
          KeySchema,
          AttributeDefinitions,
          GlobalSecondaryIndexes,
          BillingMode: 'PAY_PER_REQUEST',
        }),
      );
      for (const Item of items) {
        if (Item.expiresAt) Item.expiresAt = { N: String(Math.round(TOMORROW_MS / 1000)) };
        await dynamodb.send(new PutItemCommand({ TableName, Item }));
      }
    }
    await s3.send(new CreateBucketCommand({ Bucket }));
    for (const [Key, content] of Object.entries(files)) {
      await s3.send(new PutObjectCommand({ Bucket, Key, Body: Buffer.from(content, 'base64') }));
    }
    await ensureQueues(sqs, QueueName);
    const { QueueUrl } = await sqs.send(new GetQueueUrlCommand({ QueueName }));
    for (const message of messages)
      await sqs.send(new SendMessageCommand({ QueueUrl, ...message }));
    storage.close();
    await setUp(settings);
  },
};

describe.each(sharedStorageKinds)('a store of the first release on %s', (kind) => {
  const json = brotliDecompressSync(
    readFileSync(join(__dirname, `released-store/${kind}.json.br`)),
  );
  const { facts, dump } = JSON.parse(String(json), (name, value) =>
    name === 'B' ? Buffer.from(value, 'base64') : value,
  );
  const { revised, removed, word } = facts.books;
  let store, settings, api, ann, ed;
  const ids = async (query) =>
    (await ann.get(`/books?${query}`)).body.books.map(({ bookId }) => bookId);

  async function start(ROLE) {
    await api?.stop();
    api = await startApp({ ...store.env, API_KEYS: facts.apiKeys, ROLE });
    [ann, ed] = ['ann', 'ed'].map((name) =>
      clientOf(api.url, { authorization: `Bearer ${name}-key` }),
    );
  }

  beforeAll(async () => {
    store = newStore(kind);
    settings = readSettings({ ...store.env, LOG_LEVEL: 'silent' });
    await LOAD[kind](dump, settings);
    await start('api');
  });
  afterAll(async () => {
    await api.stop();
    store.remove();
  });

  it('answers as that release did, and its files are whole', async () => {
    for (const [path, answer] of Object.entries(facts.answers)) {
      const { body, bytes } = await ann.get(path);
      expect({ [path]: body ?? hash('sha256', bytes) }).toMatchObject({ [path]: answer });
    }
    expect((await verify(settings)).lost).toEqual([]);
  });

  it('has its books in the new lists, in search and in recommendations', async () => {
    expect(await ids('owner=me')).toEqual([word, revised]);
    expect(await ids('owner=me&state=removed')).toEqual([removed]);
    expect(await ids('series=harbour')).toEqual([revised]);
    expect((await ann.get('/publishing-status')).body.submissions).toHaveLength(9);
    await eventually(async () => expect(await ids('q=lighthouse')).toEqual([word]));
    expect((await ann.get(`/books/${word}`)).body.recommendations).toMatchObject([
      { bookId: revised },
    ]);
  });

  it('gives samples, store covers and manuscripts', async () => {
    expect(inside((await ann.get(`/books/${word}/sample`)).bytes)).toContain('The keeper climbed');
    const cover = (await ann.get(`/books/${revised}/cover?size=store`)).bytes;
    expect(await sharp(cover).metadata()).toMatchObject({ width: 1600, height: 2560 });
    expect(String((await ann.get(`/books/${revised}/versions/1/manuscript`)).bytes)).toBe(
      facts.keyed.body.text,
    );
  });

  it('remembers its idempotency key, and publishes what was queued, in order', async () => {
    const repeat = await ann.submit(facts.keyed.body, { 'idempotency-key': facts.keyed.key });
    expect(repeat.body).toEqual({ publishingRecordId: facts.queued.newBook });
    await start('all');
    const published = {};
    for (const [name, id] of Object.entries(facts.queued)) {
      const { bookId, version } = (
        await ann.get(`/publishing-status/${id}?wait=30`)
      ).body.publishingStatusHistory.at(-1);
      published[name] = (
        await ann.get(`/books/${bookId}/versions/${version}?text=false`)
      ).body.book;
    }
    expect(published).toMatchObject({
      newBook: { version: 1, title: 'Still Waiting', subtitle: 'A Sequel' },
      update: { version: 2, title: 'The Second Lighthouse' },
      patch: { version: 3, title: 'Patched', series: 'Harbour' },
      restore: { version: 4, title: 'The Tide Table', publisher: 'Gull Press' },
    });
    expect(published.patch).not.toHaveProperty('publisher');
    expect(await ids('owner=me')).toHaveLength(3);
  });

  it('lets its books be erased', async () => {
    expect(await placesHolding(api, 'Withdrawn Quietly')).not.toEqual([]);
    await start('all');
    await ed.send('POST', `/books/${removed}/erase`);
    await eventually(async () => expect(await placesHolding(api, 'Withdrawn Quietly')).toEqual([]));
  });
});
