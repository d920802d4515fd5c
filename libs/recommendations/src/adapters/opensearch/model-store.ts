import { type ModelData, NO_MODEL, SharedModel } from '../../domain/related/shared-model';
import { aligned, bytesOf } from './bytes';
import { type Cluster, hasStatus } from './cluster';

/** The books' documents do not depend on the model, so an older one ranks nearly as well. */
const CHECK_EVERY_MS = 10_000;

type StoredModel = Record<'terms' | 'rarities' | 'loadings', string> &
  Pick<ModelData, 'languages' | 'rarityOfOthers'>;

interface ModelDocument {
  _index: string;
  _version: number;
  _source: { model: StoredModel };
}

/** The model is a document in the books' own index, so a rebuild switches both at once. */
export class ModelStore {
  private model?: SharedModel;
  private stamp?: string;
  private checkedAt = -Infinity;
  private checking?: Promise<SharedModel>;

  constructor(private readonly cluster: Cluster) {}

  /** Only the first call waits: later ones look for a newer model in the background. */
  async current(): Promise<SharedModel> {
    if (this.model && performance.now() - this.checkedAt < CHECK_EVERY_MS) return this.model;
    this.checking ??= this.load().finally(() => {
      this.checking = undefined;
      this.checkedAt = performance.now();
    });
    if (!this.model) return this.checking;
    this.checking.catch(() => undefined);
    return this.model;
  }

  async save(alias: string, { terms, rarities, loadings, ...rest }: ModelData): Promise<void> {
    const model: StoredModel = {
      ...rest,
      terms: toBase64(terms),
      rarities: toBase64(rarities),
      loadings: toBase64(loadings),
    };
    const querystring = { require_alias: true };
    await this.cluster.send({
      method: 'PUT',
      path: `/${alias}/_doc/model`,
      querystring,
      body: { model },
    });
    this.model = this.stamp = undefined;
  }

  /** True for the one caller, on any instance, who is the first to reach this round of learning. */
  async claim(round: number): Promise<boolean> {
    const querystring = { require_alias: true, version: round, version_type: 'external' };
    const path = `/${this.cluster.live}/_doc/model-round`;
    try {
      await this.cluster.send({ method: 'PUT', path, querystring, body: {} });
      return true;
    } catch (error) {
      if (hasStatus(error, 409)) return false;
      throw error;
    }
  }

  private async load(): Promise<SharedModel> {
    if (this.model && stampOf(await this.read(false)) === this.stamp)
      return this.model ?? this.load();
    const document = await this.read(true);
    this.stamp = stampOf(document);
    return (this.model = new SharedModel(document ? decode(document._source.model) : NO_MODEL));
  }

  private read(withSource: boolean): Promise<ModelDocument | undefined> {
    const path = `/${this.cluster.live}/_doc/model`;
    const querystring = { _source: withSource };
    return this.cluster.find({ method: 'GET', path, querystring, timeoutMs: CHECK_EVERY_MS });
  }
}

function toBase64(array: ArrayBufferView): string {
  return bytesOf(array).toString('base64');
}

function fromBase64(text: string): ArrayBuffer {
  return aligned(Buffer.from(text, 'base64'));
}

function stampOf(document: ModelDocument | undefined): string {
  return document ? `${document._index} ${document._version}` : 'none';
}

function decode({ terms, rarities, loadings, ...rest }: StoredModel): ModelData {
  return {
    ...rest,
    terms: new Uint32Array(fromBase64(terms)),
    rarities: new Float32Array(fromBase64(rarities)),
    loadings: new Float32Array(fromBase64(loadings)),
  };
}
