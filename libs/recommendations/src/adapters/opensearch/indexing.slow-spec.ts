import { Jobs } from '@app/platform';
import { IndexWriter } from '../../domain/index-writer';
import { ProfileRepository } from '../../domain/profile-repository';
import { SearchIndex } from '../../domain/search/search-index';
import { aBook, prose, SUBJECTS } from '../../testing/books';
import { callCluster, describeOnCluster, newIndex } from '../../testing/cluster';
import { FeedReader } from '../../testing/feed-reader';
import { openInstance, useInstance } from '../../testing/instance';

describeOnCluster('indexing on OpenSearch', () => {
  const instance = useInstance('on OpenSearch', undefined, { OPENSEARCH_SHARDS: '3' });
  const harbour = (id, fields = {}) => aBook(id, { title: 'Harbour', ...fields });
  const indexes = async () =>
    Object.keys(await callCluster('GET', `/${instance.index.name}-*/_alias`));
  const rebuild = () => instance.app.get(IndexWriter).rebuild();

  /** The version of each book that the index itself gives, before the check against the catalog. */
  async function indexed() {
    await instance.settle();
    const hits = await instance.app.get(SearchIndex).search('harbour', {}, 100);
    return Object.fromEntries(hits.map(({ bookId, version }) => [bookId, version]));
  }

  /** The rebuild reads the catalog as it is now, and writes that only after `meanwhile`. */
  async function rebuildAround(meanwhile) {
    const { books } = await instance.catalog.list({}, 100);
    jest.spyOn(instance.catalog, 'activeBooks').mockImplementationOnce(async function* () {
      await meanwhile();
      yield books;
    });
    return rebuild();
  }

  it('makes the index once, with the shards and replicas of the settings', async () => {
    const [{ settings }] = Object.values(
      await callCluster('GET', `/${instance.index.name}/_settings`),
    );

    expect(settings.index).toMatchObject({ number_of_shards: '3', number_of_replicas: '0' });
    expect(await instance.app.get(IndexWriter).setUp()).toEqual([]);
  });

  it('writes no profile and no feed', async () => {
    await instance.add(harbour('a'));

    expect(await new FeedReader(instance.app.get(ProfileRepository)).catchUp()).toEqual({});
  });

  it('lets no late job bring back an old version or a removed book', async () => {
    await instance.add(harbour('updated'), harbour('removed'));
    const { books: old } = await instance.catalog.list({}, 10);
    await instance.remove({ bookId: 'removed' });
    await instance.add(harbour('updated'));

    // A worker that read the catalog, and then stalled until now.
    const latest = jest.spyOn(instance.catalog, 'latest');
    latest.mockImplementation(async (id) => old.find(({ bookId }) => bookId === id));
    const handler = instance.app.get(Jobs).handlers.find(({ kind }) => kind === 'index-book');
    const batch = old.map(({ bookId }) => ({ payload: { bookId } }));
    expect(await handler.run(batch, new AbortController().signal)).toEqual([]);

    expect(await indexed()).toEqual({ updated: 2 });
  });

  it('serves from the old index during a rebuild, and loses no change made meanwhile', async () => {
    await instance.add(...['kept', 'updated', 'removed'].map((id) => harbour(id)));
    const [before] = await indexes();
    const expected = { kept: 1, updated: 2, added: 1 };

    await rebuildAround(async () => {
      await instance.remove({ bookId: 'removed' });
      await instance.add(harbour('updated'), harbour('added'));
      expect(await indexed()).toEqual(expected);
      await instance.publish('late', harbour('late'));
    });

    expect(await indexed()).toEqual({ ...expected, late: 1 });
    expect(await indexes()).toEqual([expect.not.stringMatching(`^${before}$`)]);
  });

  it('keeps the old index, and no other, when a rebuild fails', async () => {
    await instance.add(harbour('a'));
    const before = await indexes();

    await expect(
      rebuildAround(() => Promise.reject(new Error('The store is down'))),
    ).rejects.toThrow('is down');

    expect([await indexes(), await indexed()]).toEqual([before, { a: 1 }]);
  });

  it('lets the later of two rebuilds win', async () => {
    await instance.add(harbour('a'));

    await expect(rebuildAround(rebuild)).rejects.toThrow('Another `kps reindex` has taken over');

    expect(await indexed()).toEqual({ a: 1 });
    expect(await indexes()).toHaveLength(1);
  });

  it('builds the index again when a reader finds it lost', async () => {
    await instance.add(harbour('a'));
    await instance.runJobs('fill-index');
    await instance.index.remove();

    await expect(instance.find('harbour')).rejects.toMatchObject({ kind: 'unavailable' });
    await instance.runJobs('fill-index');

    expect(await indexed()).toEqual({ a: 1 });
  });

  it('learns the topics once, however many books arrive together', async () => {
    for (let n = 0; n < 90; n++) await instance.publish(`book ${n}`, { text: prose(SUBJECTS.sea) });
    await instance.runJobs('index-book');

    expect(await instance.runJobs('learn-topics')).toBe(1);
    expect(
      await callCluster('GET', `/${instance.index.name}/_doc/model?_source=false`),
    ).toMatchObject({ _version: 1 });
  });

  it('leaves alone an index of the same name that is not its own', async () => {
    const { name, env } = newIndex();
    await callCluster('PUT', `/${name}`);

    await expect(openInstance(env)).rejects.toThrow('Choose another OPENSEARCH_INDEX');

    expect(await callCluster('DELETE', `/${name}`)).toEqual({ acknowledged: true });
  });
});
