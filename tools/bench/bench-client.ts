import { Agent, request } from 'node:http';
import { type ServiceProcess, startService } from '../support/service-process';
import { type Manuscript, newWord, type ShortBook } from './manuscripts';

const CONNECTIONS = 100;

export interface Body {
  type: string;
  bytes: Buffer;
}

/** On node:http, which leaves more of a small machine to the service than fetch does. */
export class BenchClient {
  private readonly agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });

  private constructor(readonly service: ServiceProcess) {}

  /** Lends a client of a new service with the default settings. */
  static async *of<Item>(
    work: (client: BenchClient) => AsyncIterable<Item>,
    env?: Record<string, string>,
    kps?: string,
  ): AsyncGenerator<Item> {
    const client = new BenchClient(await startService(env, kps));
    try {
      yield* work(client);
    } finally {
      client.agent.destroy();
      await client.service.stop();
    }
  }

  send(method: string, path: string, body?: Body): Promise<Buffer> {
    const headers = body && { 'content-type': body.type, 'content-length': body.bytes.length };
    return new Promise((resolve, reject) => {
      const options = { method, headers, agent: this.agent };
      const sent = request(this.service.url + path, options, (response) => {
        response.toArray().then((chunks: Buffer[]) => {
          const answer = Buffer.concat(chunks);
          if (Number(response.statusCode) < 300) resolve(answer);
          else reject(new Error(`${method} ${path} answered ${answer.toString()}`));
        }, reject);
      });
      sent.on('error', reject).end(body?.bytes);
    });
  }

  async json<Answer>(method: string, path: string, body?: Body): Promise<Answer> {
    return JSON.parse((await this.send(method, path, body)).toString()) as Answer;
  }

  async submit(body: Body): Promise<string> {
    return (await this.json<{ publishingRecordId: string }>('POST', '/books', body))
      .publishingRecordId;
  }

  /** Waits for the end, and gives the book's id. */
  async published(id: string): Promise<string> {
    type Answer = {
      publishingStatusHistory: { status: string; statusMessage: string; bookId: string }[];
    };
    for (;;) {
      const history = (await this.json<Answer>('GET', `/publishing-status/${id}?wait=30`))
        .publishingStatusHistory;
      const { status, statusMessage, bookId } = history[history.length - 1];
      if (status === 'FAILED') throw new Error(statusMessage);
      if (status === 'SUCCESSFUL') return bookId;
    }
  }

  /** Submits them all at once, and resolves when the last is published. */
  async publishAll(books: ShortBook[]): Promise<string[]> {
    const ids = await Promise.all(books.map((book) => this.submit(asJson(book))));
    const bookIds: string[] = [];
    for (const id of ids) bookIds.push(await this.published(id));
    return bookIds;
  }
}

export function asJson(fields: object): Body {
  return { type: 'application/json', bytes: Buffer.from(JSON.stringify(fields)) };
}

/** A form with new text and a new title, so the cover is new too. */
export async function asUpload(manuscript: Manuscript): Promise<Body & { word: string }> {
  const word = newWord();
  const form = new FormData();
  form.set('title', `${manuscript.name} ${word}`);
  form.set('author', 'Bench Mark');
  form.set('genre', 'OTHER');
  form.set('manuscript', new Blob([manuscript.fresh()]), manuscript.fileName);
  const encoded = new Response(form);
  const type = encoded.headers.get('content-type') ?? '';
  return { type, bytes: Buffer.from(await encoded.arrayBuffer()), word };
}
