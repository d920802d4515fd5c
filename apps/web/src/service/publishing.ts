import { bookPath, queryOf } from './catalog';
import { type Call, requestJson, ServiceError } from './request';
import type {
  Page,
  Preview,
  PrintFiles,
  Report,
  StatusRecord,
  SubmissionSummary,
  Body,
} from './types';

/** A request that the service answers by queueing a new version. */
export interface Submission {
  method: 'POST' | 'PATCH';
  path: string;
  body?: FormData;
}

/** The service took the submission, and could not make a book of it. */
export class PublishingFailure extends Error {}

const RETRY_MS = 2000;

export const newManuscript = (body: FormData): Submission => ({
  method: 'POST',
  path: 'books',
  body,
});

export const newDetails = (bookId: string, body: FormData): Submission => ({
  method: 'PATCH',
  path: bookPath(bookId),
  body,
});

export const restoration = (bookId: string, version: number): Submission => ({
  method: 'POST',
  path: `${bookPath(bookId, version)}/restore`,
});

export async function submit(
  { path, ...submission }: Submission,
  idempotencyKey: string,
  call: Call,
): Promise<string> {
  const headers = { 'idempotency-key': idempotencyKey };
  const options = { ...call, ...submission, headers };
  return (await requestJson<Body<'AcceptedAnswer'>>(path, options)).publishingRecordId;
}

export async function latestStatus(recordId: string, wait = 0, call?: Call): Promise<StatusRecord> {
  const path = `publishing-status/${encodeURIComponent(recordId)}?wait=${wait}`;
  const answer = await requestJson<Body<'StatusAnswer'>>(path, call);
  return answer.publishingStatusHistory.at(-1)!;
}

/** Follows a submission to its end, through any outage, and gives the id of its book. */
export async function untilPublished(
  recordId: string,
  signal: AbortSignal,
  onStarted?: () => void,
): Promise<string> {
  // The service holds an answer until the end, so a start is seen only by waiting briefly.
  for (let wait = 0; ;) {
    const record = await latestStatus(recordId, wait, { signal }).catch(pauseIfPassing);
    if (record?.status === 'SUCCESSFUL') return record.bookId!;
    if (record?.status === 'FAILED') {
      throw new PublishingFailure(causeOf(record));
    }
    if (record?.status === 'IN_PROGRESS') onStarted?.();
    wait = record?.status === 'IN_PROGRESS' ? 25 : 1;
  }
}

async function pauseIfPassing(error: unknown): Promise<undefined> {
  if (!(error instanceof ServiceError && error.isPassing)) throw error;
  await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
}

export async function listSubmissions(cursor?: string): Promise<Page<SubmissionSummary>> {
  const { submissions, nextCursor } = await requestJson<Body<'SubmissionsAnswer'>>(
    `publishing-status${queryOf({ cursor, limit: 10 })}`,
  );
  return { items: submissions, nextCursor };
}

export interface Converted {
  report: Report;
  epub: Uint8Array<ArrayBuffer>;
  print?: PrintFiles;
}

export async function preview(body: FormData, call: Call): Promise<Converted> {
  const { report, epub, print } = await requestJson<Preview>('previews', {
    ...call,
    method: 'POST',
    body,
  });
  const pdf = (base64: string): Blob => new Blob([bytesOf(base64)], { type: 'application/pdf' });
  return {
    report,
    epub: bytesOf(epub),
    print: print && { interior: pdf(print.interior), cover: pdf(print.cover) },
  };
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

export function causeOf({ statusMessage }: Pick<StatusRecord, 'statusMessage'>): string {
  return statusMessage.replace(/^.*?Additional Notes: /, '');
}
