import { IndexWriter } from '../../domain/index-writer';
import { aBook, idsOf } from '../../testing/books';
import { describeOnCluster, newIndex } from '../../testing/cluster';
import { guardedCluster, isSignedForOpenSearch } from '../../testing/guarded-cluster';
import { openInstance } from '../../testing/instance';

const LOGIN = { OPENSEARCH_USERNAME: 'kps', OPENSEARCH_PASSWORD: 'pä:ss@word%' };
const hasPassword = ({ headers }) =>
  headers.authorization === `Basic ${Buffer.from('kps:pä:ss@word%').toString('base64')}`;

describeOnCluster('connecting over TLS', () => {
  let index, cluster, instance;

  async function open(admits, env) {
    [index, cluster] = [newIndex(), await guardedCluster(admits)];
    return (instance = await openInstance({ ...index.env, ...cluster.env, ...env }));
  }

  afterEach(async () => {
    await instance?.app.close();
    instance = undefined;
    cluster.close();
    await index.remove();
  });

  it.each([
    ['a password', hasPassword, LOGIN],
    ['signed requests', isSignedForOpenSearch, { OPENSEARCH_AUTH: 'aws' }],
  ])('indexes, rebuilds and answers with %s', async (_, admits, env) => {
    const { app, add, find, related } = await open(admits, env);
    await add(aBook('灯塔'), aBook('Étoile'));
    await app.get(IndexWriter).rebuild();

    expect(await find('灯塔')).toEqual(['灯塔']);
    expect(idsOf(await related(aBook('灯塔')))).toEqual(['Étoile']);
  });

  it('asks again when the index is replaced under a search', async () => {
    let refusals = 0;
    const { add, find } = await open(({ url }) =>
      url.includes('_search') && refusals-- > 0 ? 404 : true,
    );
    await add(aBook('harbour'));
    refusals = 1;

    expect(await find('harbour')).toEqual(['harbour']);
  });

  it.each([
    ['a wrong password', { OPENSEARCH_PASSWORD: 'old' }, '401 (check its credentials'],
    ['a certificate that it cannot trust', { OPENSEARCH_CA_FILE: '' }, /self.signed certificate/],
    [
      'a missing authority',
      { OPENSEARCH_CA_FILE: 'missing.pem' },
      'OPENSEARCH_CA_FILE cannot be read',
    ],
  ])('names %s as the cause', async (_, env, message) => {
    await expect(open(hasPassword, { ...LOGIN, ...env })).rejects.toThrow(message);
  });
});
