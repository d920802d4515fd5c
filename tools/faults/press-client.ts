import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { components } from '../../apps/web/src/service/api-schema';

type Schemas = components['schemas'];
type Draft = Schemas['DraftView'];

export type Outcome = Schemas['StatusAnswer']['publishingStatusHistory'][number] & {
  publishingRecordId: string;
};

const GIVE_UP_MS = 60_000;

/** One person's requests to an instance that is alive. */
export class PressClient {
  constructor(
    private readonly url: string,
    private readonly key: string,
  ) {}

  async sendForReview(title: string): Promise<Draft> {
    const book = { title, author: 'Fault Test', genre: 'OTHER', text: 'The tide went out.' };
    const { draftId } = await this.send<Schemas['DraftAcceptedAnswer']>('/drafts', book);
    await this.send(`/drafts/${draftId}?wait=30`);
    return (await this.send<Schemas['DraftAnswer']>(`/drafts/${draftId}/publish`, {})).draft;
  }

  async approve({ draftId, etag }: Draft, dueAt: number): Promise<void> {
    const at = new Date(dueAt).toISOString();
    await this.send(`/drafts/${draftId}/publish`, { at }, { 'if-match': etag });
  }

  /** The last record of the draft's publication, or undefined if it is never submitted. */
  async outcome(draftId: string): Promise<Outcome | undefined> {
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; await sleep(100)) {
      const { publishingRecordId } = (await this.send<Schemas['DraftAnswer']>(`/drafts/${draftId}`))
        .draft;
      if (!publishingRecordId) continue;
      const path = `/publishing-status/${publishingRecordId}?wait=30`;
      const history = (await this.send<Schemas['StatusAnswer']>(path)).publishingStatusHistory;
      return { ...history[history.length - 1], publishingRecordId };
    }
    return undefined;
  }

  async books(cursor = ''): Promise<Schemas['BooksAnswer']['books']> {
    const { books, nextCursor } = await this.send<Schemas['BooksAnswer']>(
      `/books?limit=100&cursor=${cursor}`,
    );
    return nextCursor ? books.concat(await this.books(nextCursor)) : books;
  }

  /** An outage is waited out, and the step that met it may have been taken all the same. */
  private async send<Answer>(path: string, body?: object, headers = {}): Promise<Answer> {
    const request = {
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
      headers: {
        authorization: `Bearer ${this.key}`,
        'content-type': 'application/json',
        'idempotency-key': randomUUID(),
        ...headers,
      },
    };
    const deadline = Date.now() + GIVE_UP_MS;
    for (let isRetry = false; ; isRetry = true) {
      const response = await fetch(this.url + path, request);
      if (response.ok) return (await response.json()) as Answer;
      const answer = `${path} answered ${response.status}: ${await response.text()}`;
      const wasTaken = isRetry && [409, 412].includes(response.status) && path.endsWith('/publish');
      if (wasTaken) return this.send(path.replace(/\/publish$/, ''));
      if (response.status !== 503 || Date.now() > deadline) throw new Error(answer);
      await sleep(500);
    }
  }
}
