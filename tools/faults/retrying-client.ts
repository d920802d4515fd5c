import { setTimeout as sleep } from 'node:timers/promises';

const GIVE_UP_MS = 120_000;

export interface Submission {
  title: string;
  text: string;
  bookId?: string;
}

export interface StatusRecord {
  status: string;
  statusMessage: string;
  code?: string;
  bookId?: string;
  version?: number;
}

/** Repeats a request when the service dies before it has answered. */
export class RetryingClient {
  retries = 0;

  constructor(private readonly url: string) {}

  /** Gives the publishing record's id. Titles are unique, so they serve as idempotency keys. */
  submit(submission: Submission): Promise<string> {
    const fields = { ...submission, author: 'Fault Test', genre: 'OTHER' };
    return this.write('POST', '/books', fields, submission.title);
  }

  patch(bookId: string, title: string): Promise<string> {
    return this.write('PATCH', `/books/${bookId}`, { title }, bookId);
  }

  async history(id: string, wait: number): Promise<StatusRecord[]> {
    const path = `/publishing-status/${id}?wait=${wait}`;
    return (await this.json<{ publishingStatusHistory: StatusRecord[] }>(path))
      .publishingStatusHistory;
  }

  async everyPage<Item>(path: string, name: string): Promise<Item[]> {
    const items: Item[] = [];
    for (let cursor: string | undefined = ''; cursor !== undefined;) {
      const page: Record<string, unknown> = await this.json(`${path}?limit=100&cursor=${cursor}`);
      items.push(...(page[name] as Item[]));
      cursor = page.nextCursor as string | undefined;
    }
    return items;
  }

  async send(path: string, request?: RequestInit): Promise<Buffer> {
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; this.retries++) {
      const response = await fetch(this.url + path, request).catch(() => undefined);
      const body = await response?.arrayBuffer().catch(() => undefined);
      if (response?.ok && body) return Buffer.from(body);
      if (response && body && response.status !== 503) {
        throw new Error(`${path} answered ${response.status}: ${Buffer.from(body).toString()}`);
      }
      await sleep(200);
    }
    throw new Error(`${path} was not answered`);
  }

  private async write(method: string, path: string, fields: object, key: string): Promise<string> {
    const headers = { 'content-type': 'application/json', 'idempotency-key': key };
    const answer = await this.send(path, { method, headers, body: JSON.stringify(fields) });
    return (JSON.parse(answer.toString()) as { publishingRecordId: string }).publishingRecordId;
  }

  private async json<Answer>(path: string): Promise<Answer> {
    return JSON.parse((await this.send(path)).toString()) as Answer;
  }
}
