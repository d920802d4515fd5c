import { randomUUID } from 'node:crypto';

import { startOpenSearch } from '../emulators/opensearch';

export interface ScratchCluster {
  /** The settings for an index that nothing else uses. */
  newIndex(): Record<string, string>;
  /** The bytes that an index takes on disk. */
  sizeOf(settings: Record<string, string>): Promise<number>;
  close(): Promise<void>;
}

/** The open cluster at OPENSEARCH_URL, or else, if one is wanted, a node started on loopback. */
export async function scratchCluster(isWanted: boolean): Promise<ScratchCluster | undefined> {
  const given = process.env.OPENSEARCH_URL;
  if (!given && !isWanted) return undefined;
  const node = given ? undefined : await startOpenSearch({ fullSpeed: true });
  const url = (given ?? node!.url).replace(/\/$/, '');
  const prefix = `kps-scratch-${randomUUID().slice(0, 8)}`;
  let indexes = 0;
  return {
    newIndex: () => ({
      OPENSEARCH_URL: url,
      OPENSEARCH_INDEX: `${prefix}-n${++indexes}`,
      OPENSEARCH_REPLICAS: '0',
    }),
    async sizeOf({ OPENSEARCH_INDEX }) {
      const answer = await fetch(`${url}/_cat/indices/${OPENSEARCH_INDEX}?format=json&bytes=b`);
      const [index] = (await answer.json()) as { 'store.size': string }[];
      return Number(index['store.size']);
    },
    close: async () =>
      void (await (node?.stop() ?? fetch(`${url}/${prefix}-*`, { method: 'DELETE' }))),
  };
}
