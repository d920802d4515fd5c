import { CreateTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { DynamoDBDocument } from '@aws-sdk/lib-dynamodb';
import { startApp } from '@test/app';
import { inside, STORY } from '@test/client';
import { eventually } from '@test/eventually';
import { runKps } from '@test/kps';
import { describeOnAws, newStore } from '@test/stores';
import { allTables } from '../../apps/api/src/setup';

describeOnAws("the earlier Java service's tables", () => {
  let store, dynamo, api, firstSetup;
  const row = (bookId, version = 1, fields = {}) =>
    dynamo.put({
      TableName: store.env.CATALOG_TABLE,
      Item: { ...STORY, bookId, version, inactive: 0, shelfMark: 'not ours', ...fields },
    });
  const stored = async (bookId, version = 1) =>
    (await dynamo.get({ TableName: store.env.CATALOG_TABLE, Key: { bookId, version } })).Item;
  const createTable = (TableName, keys) =>
    dynamo.send(
      new CreateTableCommand({
        TableName,
        KeySchema: keys.map(([AttributeName], place) => ({
          AttributeName,
          KeyType: place ? 'RANGE' : 'HASH',
        })),
        AttributeDefinitions: keys.map(([AttributeName, AttributeType]) => ({
          AttributeName,
          AttributeType,
        })),
        ProvisionedThroughput: { ReadCapacityUnits: 5, WriteCapacityUnits: 5 },
      }),
    );

  beforeAll(async () => {
    store = newStore('dynamodb');
    dynamo = DynamoDBDocument.from(
      new DynamoDBClient({ endpoint: process.env.AWS_ENDPOINT_URL_DYNAMODB }),
    );
    await createTable(store.env.CATALOG_TABLE, [
      ['bookId', 'S'],
      ['version', 'N'],
    ]);
    await createTable(store.env.STATUS_TABLE, [
      ['publishingRecordId', 'S'],
      ['status', 'S'],
    ]);
    firstSetup = await runKps(['setup'], store.env);
    api = await startApp(store.env);
  });
  afterAll(async () => {
    await api.stop();
    store.remove();
  });

  it('get what they lack from kps setup, once', async () => {
    expect(firstSetup.stdout.match(/^Created \w+/gm).join()).toBe(
      `${'Created table,'.repeat(allTables('a', 'b').length - 2)}Created bucket,Created queue,Created queue`,
    );
    expect(await runKps(['setup'], store.env)).toEqual({
      code: 0,
      stdout: 'The dynamodb storage is ready.\n',
      stderr: '',
    });
  });

  it('give their books, with inactive as a number', async () => {
    await row('old', 1, { inactive: 1 });
    await row('old', 2, { title: 'Second' });
    await row('gone', 1, { inactive: 1 });
    const asin = expect.stringMatching(/^\w{10}$/);
    expect(await api.book('old')).toEqual({
      ...STORY,
      title: 'Second',
      bookId: 'old',
      version: 2,
      asin,
    });
    expect((await api.get('/books/gone')).status).toBe(404);
    expect((await api.get('/books/old/epub')).body.message).toContain('kps backfill');
  });

  it('give their histories in life-cycle order', async () => {
    for (const status of ['FAILED', 'IN_PROGRESS', 'QUEUED']) {
      const Item = { publishingRecordId: 'old', status, statusMessage: 'Once', bookId: null };
      await dynamo.put({ TableName: store.env.STATUS_TABLE, Item });
    }
    expect((await api.get('/publishing-status/old?wait=30')).body.publishingStatusHistory).toEqual(
      ['QUEUED', 'IN_PROGRESS', 'FAILED'].map((status) => ({ status, statusMessage: 'Once' })),
    );
  });

  it('take removals, updates, patches and restores, and keep attributes that are not ours', async () => {
    for (const bookId of ['removed', 'updated', 'patched']) await row(bookId);
    await row('revived', 1, { inactive: 1 });
    const { asin } = await api.book('updated');
    expect((await api.remove('removed')).status).toBe(200);
    await api.publish({ bookId: 'updated' });
    await api.end(await api.send('PATCH', '/books/patched', { title: 'Patched' }));
    await api.end(await api.send('POST', '/books/revived/versions/1/restore'));
    for (const bookId of ['removed', 'updated', 'patched', 'revived']) {
      expect(await stored(bookId)).toMatchObject({
        ...STORY,
        inactive: true,
        shelfMark: 'not ours',
      });
    }
    expect(await stored('updated', 2)).toMatchObject({ ...STORY, inactive: false, asin });
    expect(await api.book('patched')).toMatchObject({ title: 'Patched', text: STORY.text });
    expect(await api.book('revived')).toMatchObject({ version: 2 });
  });

  it('are backfilled into every feature, past a bad row, and resumably', async () => {
    const nearlyFull = 'Waves. '.repeat(58_470);
    await row('full', 1, { title: 'Breakwater', text: nearlyFull });
    await row('blank', 1, { text: ' ' });
    const first = await runKps(['backfill'], store.env);
    expect(first).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/blank version 1: .*empty/),
    });
    await row('blank', 1, { text: 'Mended.' });
    expect((await runKps(['backfill'], store.env)).stdout).toBe(
      'blank version 1: done\n1 backfilled; nothing is left to do.\n',
    );

    expect(await stored('old', 2)).toMatchObject({
      text: STORY.text,
      shelfMark: 'not ours',
      language: 'en',
    });
    expect((await api.book('full')).text === nearlyFull).toBe(true);
    expect(inside((await api.get('/books/old/versions/1/epub')).bytes)).toContain(
      'did not come back',
    );
    const ids = async (path) => (await api.get(path)).body.books.map(({ bookId }) => bookId).sort();
    expect(await ids('/books')).toEqual(['blank', 'full', 'old', 'patched', 'revived', 'updated']);
    await eventually(async () => expect(await ids('/books?q=breakwater')).toEqual(['full']));
    expect((await api.get('/books/old')).body.recommendations).toHaveLength(3);
  });
});
