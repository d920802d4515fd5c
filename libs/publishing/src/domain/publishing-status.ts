import type { ConversionReport } from '@app/ebook';
import type { BookPublishRequest } from './book-publish-request';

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

export function failureRecord(request: BookPublishRequest, at: Date, cause: string): StatusRecord {
  const record = statusRecord(request, 'FAILED', at);
  const notes = shortened(cause, MAX_CAUSE_LENGTH);
  return { ...record, statusMessage: `${record.statusMessage} Additional Notes: ${notes}` };
}

export function successRecord(
  request: BookPublishRequest,
  at: Date,
  { bookId, version }: { bookId: string; version: number },
  report: ConversionReport,
): StatusRecord {
  const warnings = report.warnings
    .slice(0, MAX_WARNINGS)
    .map(({ code, message }) => ({ code, message: shortened(message, MAX_WARNING_LENGTH) }));
  const more = report.warnings.length - warnings.length;
  if (more > 0) {
    warnings.push({ code: 'MORE_WARNINGS', message: `A preview shows ${more} more warnings.` });
  }
  const record = statusRecord(request, 'SUCCESSFUL', at);
  return { ...record, bookId, version, report: { ...report, warnings } };
}

export function hasEnded(history: readonly StatusRecord[]): boolean {
  return history.some(({ status }) => ENDS.some((end) => end === status));
}

export function inLifeCycleOrder(records: readonly StatusRecord[]): StatusRecord[] {
  return records.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
}

function shortened(text: string, length: number): string {
  return (text.length > length ? `${text.slice(0, length)}…` : text).toWellFormed();
}
