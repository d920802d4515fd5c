import type { BookVersion } from '@app/catalog';
import pLimit from 'p-limit';
import type { BookProfiles } from '../../application/book-profiles';
import { documentOf } from './book-document';
import { type Cluster, ClusterError, type Refusal } from './cluster';

/** Each of these holds a whole text in memory. */
const PROFILES_AT_ONCE = 8;
const MERGE_TIMEOUT_MS = 3_600_000;

/** One state of a book, as the index stores it. */
export interface BookDocument {
  bookId: string;
  /** Grows with every version and removal. The cluster refuses a lower one than it has. */
  revision: number;
  /** Empty for a removed book: a deletion's revision would be forgotten within a minute. */
  source: object;
}

export interface WriteResult {
  /** By book id. */
  failures: Map<string, ClusterError>;
  /** How many writes a shard of the index has had so far. */
  changes: number;
}

interface BulkAnswer {
  items: { index: { status: number; _seq_no?: number; error?: Refusal } }[];
}

/** Writes books to the cluster in bulk. A repeated or late write changes nothing. */
export class BookDocuments {
  private readonly limit = pLimit(PROFILES_AT_ONCE);

  constructor(
    private readonly cluster: Cluster,
    private readonly profiles: BookProfiles,
  ) {}

  async of(book: BookVersion): Promise<BookDocument> {
    const { bookId, version, inactive } = book;
    if (inactive) return { bookId, revision: version * 2 + 1, source: {} };
    const profile = await this.limit(() => this.profiles.of(book));
    return { bookId, revision: version * 2, source: documentOf(book, profile) };
  }

  async write(alias: string, documents: readonly BookDocument[]): Promise<WriteResult> {
    const result: WriteResult = { failures: new Map(), changes: 0 };
    if (documents.length === 0) return result;
    const { items } = await this.cluster.send<BulkAnswer>({
      method: 'POST',
      path: `/${alias}/_bulk`,
      // Otherwise a write to a missing alias would create an index of that name.
      querystring: { require_alias: true },
      bulkBody: documents.flatMap(({ bookId, revision, source }) => [
        { index: { _id: `book:${bookId}`, version: revision, version_type: 'external' } },
        source,
      ]),
    });
    items.forEach(({ index: { status, error, _seq_no = -1 } }, at) => {
      result.changes = Math.max(result.changes, _seq_no + 1);
      const isSuperseded = status === 409;
      if (error && !isSuperseded) {
        result.failures.set(documents[at].bookId, ClusterError.refused(status, error));
      }
    });
    return result;
  }

  async refresh(alias: string): Promise<void> {
    await this.cluster.send({ method: 'POST', path: `/${alias}/_refresh` });
  }

  /** Takes replaced documents off the disks: out of the write-ahead log, then out of the segments. */
  async expunge(alias: string): Promise<void> {
    await this.cluster.find({
      method: 'POST',
      path: `/${alias}/_flush`,
      querystring: { force: true },
    });
    await this.cluster.find({
      method: 'POST',
      path: `/${alias}/_forcemerge`,
      querystring: { only_expunge_deletes: true },
      timeoutMs: MERGE_TIMEOUT_MS,
    });
    await this.cluster.find({ method: 'POST', path: `/${alias}/_refresh` });
  }
}
