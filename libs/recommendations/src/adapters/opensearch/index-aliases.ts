import { MAPPINGS } from './book-document';
import { type Cluster, ClusterError } from './cluster';

const LOOKUP_TIMEOUT_MS = 5000;

/** Creates indexes, and moves the two aliases between them. */
export class IndexAliases {
  /** One name for the first index, so that instances which race to create it make one. */
  readonly firstIndex: string;

  constructor(private readonly cluster: Cluster) {
    this.firstIndex = `${cluster.live}-0`;
  }

  /** The index that has this alias, if one does. */
  async indexBehind(alias: string): Promise<string | undefined> {
    // Asked of the alias itself, this needs no right to any other index.
    const path = `/${alias}/_alias`;
    const found = await this.cluster.find<object>({
      method: 'GET',
      path,
      timeoutMs: LOOKUP_TIMEOUT_MS,
    });
    const [index] = Object.keys(found ?? {});
    // A rebuild deletes the index that it replaces, which must never be someone else's.
    if (index !== undefined && index.replace(/-\d+$/, '-0') !== this.firstIndex) {
      throw new Error(
        `The cluster has an index "${index}" that this service did not make. Choose another OPENSEARCH_INDEX`,
      );
    }
    return index;
  }

  async createFirst(): Promise<void> {
    try {
      await this.create(this.firstIndex, this.cluster.live);
    } catch (error) {
      const exists =
        error instanceof ClusterError && error.type === 'resource_already_exists_exception';
      if (!exists) throw error;
    }
  }

  /** Takes the place of a rebuild that was abandoned, or is still running. Returns the index. */
  async createNext(): Promise<string> {
    const { live, next } = this.cluster;
    // The live name is looked up only to refuse a foreign index before the work, not after it.
    const [abandoned] = await Promise.all([this.indexBehind(next), this.indexBehind(live)]);
    if (abandoned) await this.delete(abandoned);
    const index = `${live}-${Date.now()}`;
    await this.create(index, next);
    return index;
  }

  /** In one step, which fails if another rebuild has deleted this one's index. */
  async switchTo(index: string): Promise<void> {
    const { live, next } = this.cluster;
    const old = await this.indexBehind(live);
    const actions = [
      { remove: { index, alias: next } },
      { add: { index, alias: live } },
      ...(old ? [{ remove_index: { index: old } }] : []),
    ];
    await this.cluster.send({ method: 'POST', path: '/_aliases', body: { actions } });
  }

  async exists(index: string): Promise<boolean> {
    return (await this.indexBehind(index)) !== undefined;
  }

  /** A switch whose answer was lost may have made the index live, and then it stays. */
  async abandon(index: string): Promise<void> {
    if ((await this.indexBehind(this.cluster.next)) === index) await this.delete(index);
  }

  private async delete(index: string): Promise<void> {
    await this.cluster.find({ method: 'DELETE', path: `/${index}` });
  }

  private async create(index: string, alias: string): Promise<void> {
    const settings = {
      number_of_shards: this.cluster.settings.shards,
      number_of_replicas: this.cluster.settings.replicas,
      // Left unset, an index that no one has searched for a while stops refreshing.
      refresh_interval: '1s',
      // After an erasure, even a segment with one deleted book must be written again.
      'merge.policy.expunge_deletes_allowed': 0,
    };
    const body = { settings, mappings: MAPPINGS, aliases: { [alias]: {} } };
    await this.cluster.send({ method: 'PUT', path: `/${index}`, body });
  }
}
