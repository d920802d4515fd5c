import { readFile } from 'node:fs/promises';
import type { CorpusFile } from './manifest';

/** The book, or why there is none. */
export type Outcome = { epub: Uint8Array } | { failure: string };

interface StatusRecord {
  status: string;
  statusMessage: string;
  bookId?: string;
}

const WAIT_SECONDS = 30;
const MOST_WAITS = 6;

/** Uploads a manuscript as a client would, waits for the end of its history and downloads it. */
export async function publish(
  serviceUrl: string,
  { path, file, title, author }: CorpusFile,
): Promise<Outcome> {
  const form = new FormData();
  form.set('title', title);
  form.set('author', author ?? 'Unknown');
  form.set('genre', 'OTHER');
  form.set('manuscript', new Blob([await readFile(path)]), file);
  const { publishingRecordId } = await json<{ publishingRecordId: string }>(`${serviceUrl}/books`, {
    method: 'POST',
    body: form,
  });

  for (let waits = 0; waits < MOST_WAITS; waits++) {
    const { publishingStatusHistory } = await json<{ publishingStatusHistory: StatusRecord[] }>(
      `${serviceUrl}/publishing-status/${publishingRecordId}?wait=${WAIT_SECONDS}`,
    );
    const last = publishingStatusHistory.at(-1);
    if (last?.status === 'FAILED') return { failure: last.statusMessage };
    if (last?.status !== 'SUCCESSFUL') continue;
    const download = await request(`${serviceUrl}/books/${last.bookId}/epub`);
    return { epub: new Uint8Array(await download.arrayBuffer()) };
  }
  throw new Error('its publishing never ended');
}

async function json<Body>(url: string, init?: RequestInit): Promise<Body> {
  return (await (await request(url, init)).json()) as Body;
}

async function request(url: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  if (!response.ok)
    throw new Error(`the service answered ${response.status}: ${await response.text()}`);
  return response;
}
