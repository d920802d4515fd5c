import { reportLines, showProgress } from '../output';
import type { StatusAnswer, StatusRecord } from './answers';
import type { ServiceClient } from './service-client';

/** Short, so that the progress line can tell waiting from working. */
const WAIT_SECONDS = 2;

export function statusPath(publishingRecordId: string): string {
  return `/publishing-status/${encodeURIComponent(publishingRecordId)}`;
}

/** Gives the history once it has ended. */
export async function followPublishing(
  client: ServiceClient,
  publishingRecordId: string,
  label: string,
): Promise<StatusRecord[]> {
  try {
    for (let stage = 'publishing'; ;) {
      showProgress(`${label}: ${stage}`);
      const path = `${statusPath(publishingRecordId)}?wait=${WAIT_SECONDS}`;
      const history = (await client.json<StatusAnswer>('GET', path)).publishingStatusHistory;
      const { status } = history[history.length - 1];
      if (status === 'SUCCESSFUL' || status === 'FAILED') return history;
      stage = status === 'QUEUED' ? `waiting in the queue as ${publishingRecordId}` : 'converting';
    }
  } finally {
    showProgress('');
  }
}

export function causeOf({ statusMessage }: StatusRecord): string {
  return statusMessage.replace(/^.*?Additional Notes: /, '');
}

export function publishedLines(label: string, { bookId, version, report }: StatusRecord): string[] {
  return [
    `${label}: published as ${bookId}, version ${version}`,
    ...(report ? reportLines(report) : []),
  ];
}
