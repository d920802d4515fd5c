import type { Genre, OptionalDetails, StoredManuscript } from '@app/catalog';
import { checksumInKey } from '@app/platform';

export type Clearable<Fields> = { [Field in keyof Fields]?: Fields[Field] | null };

/** What a submission sets. An absent field keeps its value, and null clears an optional one. */
export interface BookChanges extends Clearable<OptionalDetails> {
  title?: string;
  author?: string;
  genre?: Genre;
  language?: string;
  asin?: string;
}

/** What the next version is made from, beside the version before it. */
export interface Revision {
  readonly changes: Readonly<BookChanges>;
  /** Absent: the manuscript that the book already has. */
  readonly manuscript?: Readonly<StoredManuscript>;
  /** The blob of a newly uploaded cover. */
  readonly cover?: string;
  /** The blobs of these two fields. Null clears one. */
  readonly corrections?: string | null;
  readonly pages?: string | null;
}

/** Immutable and small: ids and metadata, never the text. */
export interface BookPublishRequest extends Revision {
  readonly publishingRecordId: string;
  readonly acceptedAt: string;
  readonly owner?: string;
  /** It will keep a conversion process for long, so shorter requests may pass it. */
  readonly isLong?: boolean;
  readonly update?: {
    readonly bookId: string;
    /** The book's count of removals when this was accepted. */
    readonly removals: number;
    /** Builds on this version rather than the latest. */
    readonly restore?: number;
    /** Fails unless this is still the latest version. */
    readonly onlyAfter?: number;
  };
  /** Publishes what is already converted, in place of the revision. */
  readonly edition?: {
    readonly bookId: string;
    /** The blob of its content and report, in JSON. */
    readonly key: string;
    readonly files: readonly string[];
  };
}

/** A longer manuscript takes a conversion process for a noticeable time. */
export const LONG_MANUSCRIPT_BYTES = 256 * 1024;
const SHORT_MANUSCRIPT_BYTES = 32 * 1024;

export function freezeRequest(request: BookPublishRequest): BookPublishRequest {
  for (const part of Object.values(request)) Object.freeze(part);
  return Object.freeze(request);
}

export function parseRequest(json: string): BookPublishRequest {
  const request = JSON.parse(json) as Partial<BookPublishRequest> | null;
  const isWhole =
    typeof request?.publishingRecordId === 'string' &&
    request.publishingRecordId !== '' &&
    !Number.isNaN(Date.parse(request.acceptedAt ?? '')) &&
    typeof request.changes === 'object' &&
    request.changes !== null;
  if (!isWhole) throw new SyntaxError('Not a request to publish');
  return freezeRequest(request as BookPublishRequest);
}

/** Requests in one lane run one at a time, in the order submitted. */
export function laneOf(request: BookPublishRequest): string {
  return request.update?.bookId ?? request.publishingRecordId;
}

/** An account has a flow for its long requests, its medium ones and its short ones. Flows take turns. */
export function flowOf({ owner = '', isLong, manuscript }: BookPublishRequest): string {
  const size = checksumInKey(manuscript?.key ?? '')?.size ?? 0;
  const length = size > SHORT_MANUSCRIPT_BYTES ? 'medium' : 'short';
  return `${isLong ? 'long' : length}:${owner}`;
}

/** One revision with the effect of two. */
export function mergeRevisions(earlier: Revision, later: Revision): Revision {
  const given = <Fields extends object>(fields: Fields): Fields =>
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
  const changes = { ...earlier.changes, ...given(later.changes) };
  // The byline follows new authors unless it comes with them, as it does in an update.
  const namesAuthors = later.changes.contributors?.some(({ role }) => role === 'author');
  if (namesAuthors && !later.changes.author) delete changes.author;
  return { ...earlier, ...given(later), changes };
}

export function revisionFiles({ manuscript, cover, corrections, pages }: Revision): string[] {
  return [manuscript?.key, cover, corrections, pages].flatMap((key) => key ?? []);
}

export function requestFiles(request: BookPublishRequest): string[] {
  const { edition } = request;
  return edition ? [edition.key, ...edition.files] : revisionFiles(request);
}
