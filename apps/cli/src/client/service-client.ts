import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, showProgress } from '../output';
import type { ErrorAnswer } from './answers';

const MAX_ATTEMPTS = 5;
const MAX_RETRY_AFTER_SECONDS = 60;
const WORTH_RETRYING = new Set([429, 502, 503, 504]);
const UPLOAD_CHUNK_BYTES = 256 * 1024;

export interface Upload {
  form: FormData;
  onProgress: (share: number) => void;
}

export interface JsonRequest {
  json?: unknown;
  headers?: Record<string, string>;
}

export class RefusedError extends Error {
  constructor(
    readonly status: number,
    readonly answer: ErrorAnswer,
    /** An earlier try may have taken effect, though its answer never came. */
    readonly afterRetry: boolean,
  ) {
    const hint = status === 401 ? ' (set --key or KPS_KEY)' : '';
    super(`${answer.message ?? `The service answered ${status}`}${hint}`);
  }
}

export class UnreachableError extends Error {}

/** Every call is safe to retry: a POST carries one idempotency key through all its tries. */
export class ServiceClient {
  private readonly url: string;

  constructor(
    url: string,
    private readonly key: string | undefined,
  ) {
    this.url = (/^https?:\/\//i.test(url) ? url : `http://${url}`).replace(/\/+$/, '');
    if (!URL.canParse(this.url)) throw new Error(`${url} is not an address`);
    if (key && !/^[ -~]+$/.test(key)) throw new Error('The key has characters that no key has');
  }

  async json<Answer>(
    method: string,
    path: string,
    content?: Upload | JsonRequest,
  ): Promise<Answer> {
    return JSON.parse((await this.send(method, path, content)).body.toString()) as Answer;
  }

  async send(
    method: string,
    path: string,
    content: Upload | JsonRequest = {},
  ): Promise<{ headers: Headers; body: Buffer }> {
    const nextRequest = await this.requests(method, content);
    for (let attempt = 1; ; attempt++) {
      let seconds = 0.25 * 2 ** (attempt - 1);
      try {
        const response = await fetch(this.url + path, nextRequest());
        const { headers, status } = response;
        const body = Buffer.from(await response.arrayBuffer());
        if (response.ok) return { headers, body };
        seconds = Math.min(Number(headers.get('retry-after')) || seconds, MAX_RETRY_AFTER_SECONDS);
        if (attempt === MAX_ATTEMPTS || !WORTH_RETRYING.has(status)) {
          throw new RefusedError(status, errorAnswer(body), attempt > 1);
        }
      } catch (error) {
        if (error instanceof RefusedError) throw error;
        if (attempt === MAX_ATTEMPTS) throw this.unreachable(error);
      }
      showProgress(`No answer yet; trying again in ${Math.ceil(seconds)} s`);
      await sleep(seconds * 1000);
      showProgress('');
    }
  }

  /** Makes the same request as often as it is needed: a body can be sent only once. */
  private async requests(
    method: string,
    content: Upload | JsonRequest,
  ): Promise<() => RequestInit> {
    const headers = new Headers('form' in content ? {} : content.headers);
    if (this.key) headers.set('authorization', `Bearer ${this.key}`);
    if (method === 'POST') headers.set('idempotency-key', randomUUID());
    if (!('form' in content)) {
      if (content.json === undefined) return () => ({ method, headers });
      headers.set('content-type', 'application/json');
      return () => ({ method, headers, body: JSON.stringify(content.json) });
    }

    const encoded = new Response(content.form);
    const bytes = Buffer.from(await encoded.arrayBuffer());
    headers.set('content-type', encoded.headers.get('content-type') ?? '');
    headers.set('content-length', String(bytes.length));
    async function* chunks({ onProgress }: Upload): AsyncGenerator<Buffer> {
      for (let sent = 0; sent < bytes.length; sent += UPLOAD_CHUNK_BYTES) {
        onProgress(sent / bytes.length);
        yield bytes.subarray(sent, sent + UPLOAD_CHUNK_BYTES);
      }
    }
    return () => ({ method, headers, body: chunks(content), duplex: 'half', credentials: 'omit' });
  }

  private unreachable(error: unknown): UnreachableError {
    const cause = messageOf((error as Error).cause ?? error);
    return new UnreachableError(`Cannot reach ${this.url} (${cause}). Is the service running?`);
  }
}

/** A proxy's error page is not JSON. */
function errorAnswer(body: Buffer): ErrorAnswer {
  try {
    return JSON.parse(body.toString()) as ErrorAnswer;
  } catch {
    return {};
  }
}
