import { randomUUID } from 'node:crypto';

export const CLUSTER_URL = process.env.KPS_OPENSEARCH_URL;

/** OpenSearch joins when `npm run test:all` has started a node. */
export const indexKinds = CLUSTER_URL ? ['in process', 'on OpenSearch'] : ['in process'];
export const describeOnCluster = CLUSTER_URL ? describe : describe.skip;

export async function callCluster(method, path, body?, url = CLUSTER_URL) {
  const headers = { 'content-type': 'application/json' };
  const answer = await fetch(url + path, { method, headers, body: body && JSON.stringify(body) });
  return answer.json();
}

/** Settings for an index of its own, which `remove` deletes. None for the kind that needs none. */
export function newIndex(kind = 'on OpenSearch', url = CLUSTER_URL) {
  if (kind === 'in process') return { env: {}, remove: async () => undefined };
  const name = `test-${randomUUID().slice(0, 8)}`;
  return {
    name,
    env: { OPENSEARCH_URL: url, OPENSEARCH_INDEX: name, OPENSEARCH_REPLICAS: '0' },
    remove: () => callCluster('DELETE', `/${name}-*`, undefined, url),
  };
}
