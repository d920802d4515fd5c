import type { DescriptiveField, Genre, StoredManuscript } from '@app/catalog';

/** What a submission sets. An absent field keeps its value, and null clears a descriptive one. */
export interface BookChanges extends Partial<Record<DescriptiveField, string | null>> {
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
}

/** Immutable and small: ids and metadata, never the text. */
export interface BookPublishRequest extends Revision {
  readonly publishingRecordId: string;
  readonly acceptedAt: string;
  readonly owner?: string;
  readonly update?: {
    readonly bookId: string;
    /** The book's count of removals when this was accepted. */
    readonly removals: number;
    /** Builds on this version rather than the latest. */
    readonly restore?: number;
  };
}

export function freezeRequest(request: BookPublishRequest): BookPublishRequest {
  for (const part of Object.values(request)) Object.freeze(part);
  return Object.freeze(request);
}

export function parseRequest(json: string): BookPublishRequest {
  return freezeRequest(JSON.parse(json) as BookPublishRequest);
}

/** Requests in one lane run one at a time, in the order submitted. */
export function laneOf(request: BookPublishRequest): string {
  return request.update?.bookId ?? request.publishingRecordId;
}
