import type { ConversionReport, Warning } from '@app/ebook';
import type { BookPublishRequest } from './book-publish-request';
import type { Failure, FailureCode } from './failure';

/** In life-cycle order. A history holds just one of the last two. */
export const STATUSES = ['QUEUED', 'IN_PROGRESS', 'SUCCESSFUL', 'FAILED'] as const;
export const ENDS = ['SUCCESSFUL', 'FAILED'] as const;

export type PublishingStatus = (typeof STATUSES)[number];

export interface StatusRecord {
  publishingRecordId: string;
  status: PublishingStatus;
  statusMessage: string;
  /** Absent only on rows of the earlier Java service. */
  timestamp?: string;
  owner?: string;
  bookId?: string;
  version?: number;
  /** On QUEUED, for the list of submissions. */
  title?: string;
  /** On FAILED. */
  code?: FailureCode;
  report?: ConversionReport;
}

const HEADLINES: Record<PublishingStatus, string> = {
  QUEUED: 'Queued for publishing',
  IN_PROGRESS: 'Processing started',
  SUCCESSFUL: 'Book published',
  FAILED: 'Book publish failed',
};

// Together these keep a record far below DynamoDB's 400 KB.
const MAX_CAUSE_LENGTH = 2000;
const MAX_WARNINGS = 100;
const MAX_WARNING_LENGTH = 600;
const MAX_PLACE_LENGTH = 200;
const NOTES = ' Additional Notes: ';

export function statusRecord(
  request: BookPublishRequest,
  status: PublishingStatus,
  at: Date,
): StatusRecord {
  const timestamp = at.toISOString();
  return {
    publishingRecordId: request.publishingRecordId,
    status,
    statusMessage: `${HEADLINES[status]} at ${timestamp.replace('T', ' ').replace('Z', '')}`,
    timestamp,
    owner: request.owner,
    bookId: request.update?.bookId,
  };
}

export function queuedRecord(request: BookPublishRequest, title: string | undefined): StatusRecord {
  return { ...statusRecord(request, 'QUEUED', new Date(request.acceptedAt)), title };
}

export function failureRecord(
  request: BookPublishRequest,
  at: Date,
  { code, message }: Failure,
): StatusRecord {
  const record = statusRecord(request, 'FAILED', at);
  const statusMessage = record.statusMessage + NOTES + shortened(message, MAX_CAUSE_LENGTH);
  return { ...record, statusMessage, code };
}

export function successRecord(
  request: BookPublishRequest,
  at: Date,
  { bookId, version }: { bookId: string; version: number },
  { outline, ...report }: ConversionReport,
): StatusRecord {
  const warnings = report.warnings.slice(0, MAX_WARNINGS).map(shortenedWarning);
  const more = report.warnings.length - warnings.length;
  if (more > 0) {
    warnings.push({ code: 'MORE_WARNINGS', message: `A preview shows ${more} more warnings.` });
  }
  const record = statusRecord(request, 'SUCCESSFUL', at);
  return { ...record, bookId, version, report: { ...report, warnings } };
}

/** Sorts as text from oldest to newest. */
export function submissionPosition({ timestamp, publishingRecordId }: StatusRecord): string {
  return `${timestamp} ${publishingRecordId}`;
}

/** A record of an erased book, without the title, the warnings or a cause, which may all quote it. */
export function withoutWords(record: StatusRecord): StatusRecord {
  const { publishingRecordId, status, timestamp, owner, bookId, version, code, report } = record;
  const [headline, notes] = record.statusMessage.split(NOTES);
  const statusMessage =
    notes === undefined ? headline : `${headline}${NOTES}The book has been erased.`;
  const kept = {
    publishingRecordId,
    status,
    statusMessage,
    timestamp,
    owner,
    bookId,
    version,
    code,
  };
  return report ? { ...kept, report: { ...report, warnings: [] } } : kept;
}

export function hasEnded(history: readonly StatusRecord[]): boolean {
  return history.some(({ status }) => ENDS.some((end) => end === status));
}

export function inLifeCycleOrder(records: readonly StatusRecord[]): StatusRecord[] {
  return records.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

function shortenedWarning({ code, message, at, occurrence, chapter }: Warning): Warning {
  const warning = { code, message: shortened(message, MAX_WARNING_LENGTH) };
  if (at === undefined) return warning;
  const start = at.slice(0, MAX_PLACE_LENGTH).toWellFormed();
  return {
    ...warning,
    at: start,
    occurrence,
    chapter: chapter && shortened(chapter, MAX_PLACE_LENGTH),
  };
}

function shortened(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).toWellFormed();
}
