import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preparedStore, startApp } from '@test/app';
import { eventually } from '@test/eventually';
import { runKps } from '@test/kps';
import { switchableProxy } from '@test/switchable-proxy';
import {
  CLUSTER_URL,
  describeOnCluster,
  newIndex,
} from '../../libs/recommendations/src/testing/cluster';
import { startOpenSearch } from '../../tools/emulators/opensearch';

jest.setTimeout(600_000);

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

async function newSqliteStore() {
  const store = await preparedStore('sqlite');
  cleanUps.push(store.remove);
  return store.env;
}

async function start(env) {
  const service = await startApp(env);
  cleanUps.push(service.stop);
  return service;
}

const publishMany = (service, count) =>
  Promise.all(Array.from({ length: count }, async () => (await service.publish()).bookId));

async function found(service, q = 'tide') {
  const { status, body } = await service.get(`/books?q=${q}&limit=100`);
  expect(status).toBe(200);
  return body.books.map(({ bookId }) => bookId).sort();
}

const untilFound = (service, ids) =>
  eventually(async () => expect(await found(service)).toEqual(ids.toSorted()), 120_000);

describeOnCluster('a node of its own', () => {
  let node;
  beforeAll(async () => (node = await startOpenSearch()));
  afterAll(() => node?.stop());

  const filesWith = (word) =>
    readdirSync(join(node.folder, 'data'), { recursive: true, withFileTypes: true })
      .filter(
        (entry) =>
          entry.isFile() && readFileSync(join(entry.parentPath, entry.name)).includes(word),
      )
      .map(({ name }) => name);

  it('loses no book from search when it is killed during publishing', async () => {
    const service = await start({
      ...(await newSqliteStore()),
      ...newIndex(undefined, node.url).env,
    });
    const [removed, ...ids] = await publishMany(service, 5);
    await untilFound(service, [removed, ...ids]);

    const during = publishMany(service, 20);
    ids.push(...(await publishMany(service, 1)));
    await node.kill();
    ids.push(...(await during), ...(await publishMany(service, 5)));

    expect(await service.remove(removed)).toMatchObject({ status: 200 });
    expect(await service.get('/books?q=tide')).toMatchObject({ status: 503 });
    expect(await service.get(`/books/${ids[0]}`)).toMatchObject({
      status: 200,
      body: { recommendations: [] },
    });
    expect((await service.get('/books?limit=100')).body.books).toHaveLength(ids.length);
    expect(await service.get('/ready')).toMatchObject({ status: 200 });

    const [, whileStarting] = await Promise.all([node.restart(), publishMany(service, 5)]);
    await untilFound(service, [...ids, ...whileStarting]);
  });

  it("keeps none of an erased book's words on its disk", async () => {
    const service = await start({
      ...(await newSqliteStore()),
      ...newIndex(undefined, node.url).env,
    });
    const [kept, { bookId }] = await Promise.all([
      publishMany(service, 3),
      service.publish({ title: 'Tide Xqzvwkj' }),
    ]);
    await untilFound(service, [...kept, bookId]);
    // Without its first letter, which a dictionary of terms may store apart.
    expect(filesWith('qzvwkj')).not.toEqual([]);

    await service.remove(bookId);
    expect(await service.send('POST', `/books/${bookId}/erase`)).toMatchObject({ status: 202 });

    await eventually(() => expect(filesWith('qzvwkj')).toEqual([]), 200_000);
    await untilFound(service, kept);
  });
});

describeOnCluster('the shared node', () => {
  function ownIndex() {
    const index = newIndex();
    cleanUps.push(index.remove);
    return index;
  }

  it('holds up nothing but search while it is silent', async () => {
    const proxy = await switchableProxy(CLUSTER_URL);
    cleanUps.push(proxy.close);
    const service = await start({
      ...(await newSqliteStore()),
      ...ownIndex().env,
      OPENSEARCH_URL: proxy.url,
    });
    const before = await publishMany(service, 2);
    await untilFound(service, before);

    proxy.set('silent');
    const during = await publishMany(service, 2);
    expect(await service.get(`/books/${during[0]}`)).toMatchObject({ status: 200 });
    expect(await service.get('/books?q=tide')).toMatchObject({ status: 503 });

    proxy.set('up');
    await untilFound(service, [...before, ...during]);
  });

  it('takes over a store through kps setup and kps reindex, and hands it back', async () => {
    const [store, { name, env }] = [await newSqliteStore(), ownIndex()];
    const inProcess = await startApp(store);
    const ids = await publishMany(inProcess, 3);
    await inProcess.stop();

    expect((await runKps(['setup'], { ...store, ...env })).stdout).toContain(
      `Created index ${name}\n`,
    );
    expect(await runKps(['reindex'], { ...store, ...env })).toMatchObject({
      code: 0,
      stdout: `Indexed 3 books, and switched ${name} to the new index.\n`,
    });
    const onCluster = await startApp({ ...store, ...env });
    expect(await found(onCluster)).toEqual(ids.toSorted());

    let reindexed;
    void runKps(['reindex'], { ...store, ...env }).then((result) => (reindexed = result));
    while (!reindexed) {
      expect(await found(onCluster)).toEqual(expect.arrayContaining(ids.slice(0, 3)));
      if (ids.length < 90) ids.push(...(await publishMany(onCluster, 1)));
    }
    expect(reindexed).toMatchObject({ code: 0 });
    await untilFound(onCluster, ids);
    await onCluster.stop();

    expect((await runKps(['reindex'], store)).stdout).toBe(
      `Renewed the profiles of ${ids.length} books.\n`,
    );
    await untilFound(await start(store), ids);
  });

  it('is named as the cause when kps reindex cannot reach it', async () => {
    const env = { ...(await newSqliteStore()), OPENSEARCH_URL: 'http://127.0.0.1:1' };

    expect(await runKps(['reindex'], env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('OpenSearch cannot be reached'),
    });
  });
});
