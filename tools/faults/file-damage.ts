import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { catalogAdapters, type CatalogRepository } from '@app/catalog';
import { Metrics, openStorage, readSettings, type Storage } from '@app/platform';
import { Random } from '../support/random';
import { KPS } from '../support/service-process';
import { RetryingClient } from './retrying-client';

/** Undefined stands for a file that is gone. */
const HARMS: ((bytes: Buffer) => Buffer | undefined)[] = [
  (bytes) => bytes.subarray(0, bytes.length >> 1),
  (bytes) => Buffer.concat([Buffer.of(bytes[0] ^ 1), bytes.subarray(1)]),
  () => undefined,
];

/** Damages stored files behind the service's back, and checks that it never takes one for a book. */
export class FileDamage {
  private readonly storage: Storage;
  private readonly catalog: CatalogRepository;
  private readonly client: RetryingClient;
  private readonly random: Random;
  private readonly originals = new Map<string, Buffer>();
  private readonly patches: string[] = [];
  private readonly violations: string[] = [];

  constructor(
    private readonly storeEnv: Record<string, string>,
    private readonly url: string,
    seed: number,
  ) {
    // The SDK takes its endpoints and credentials from nowhere else.
    for (const [name, value] of Object.entries(storeEnv)) {
      if (name.startsWith('AWS_')) process.env[name] = value;
    }
    this.storage = openStorage(readSettings(storeEnv), new Metrics());
    this.catalog = this.storage.adapt(catalogAdapters);
    this.client = new RetryingClient(url);
    this.random = new Random(`damage ${seed}`);
  }

  get count(): number {
    return this.originals.size;
  }

  async inflict(bookId: string, text: string): Promise<void> {
    const files = (await this.catalog.latest(bookId))?.files;
    if (!files) throw new Error(`${bookId} has no files`);
    const isEpub = this.count % 2 === 1;
    const { key } = isEpub ? files.epub : files.manuscript;
    const { blobs } = this.storage;
    const original = await blobs.get(key);
    const damaged = this.random.pick(HARMS)(original);
    this.originals.set(key, original);
    await (damaged ? blobs.put(key, damaged) : blobs.delete(key));

    const answer = await fetch(`${this.url}/books/${bookId}${isEpub ? '/epub' : ''}`);
    const body = await answer.text();
    // Short text is kept in the row, where the manuscript's damage does not reach it.
    const isWhole = !isEpub && answer.ok && body.includes(JSON.stringify(text));
    if (answer.status !== 500 && !isWhole) this.violations.push(`${key} was served, damaged`);
    if (!isEpub) this.patches.push(await this.client.patch(bookId, 'Made from a damaged file'));
  }

  async auditAndRepair(): Promise<string[]> {
    for (const id of this.patches) {
      const end = (await this.client.history(id, 30)).at(-1);
      if (end?.code !== 'STORED_FILE_LOST') {
        this.violations.push(`A PATCH of a damaged book ended: ${end?.statusMessage}`);
      }
    }
    const options = { env: this.storeEnv, cwd: tmpdir(), encoding: 'utf8' } as const;
    const { stdout } = spawnSync(process.execPath, [KPS, 'verify'], options);
    const named = new Set(stdout.match(/(?<=^(missing|damaged): )\S+/gm));
    for (const [key, original] of this.originals) {
      if (!named.delete(key)) this.violations.push(`kps verify passed over ${key}`);
      await this.storage.blobs.put(key, original);
    }
    return [...this.violations, ...[...named].map((key) => `${key} was lost`)];
  }

  close(): void {
    this.storage.close();
  }
}
