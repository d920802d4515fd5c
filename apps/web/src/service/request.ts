import { askForKey, currentKey } from './api-key';
import type { FieldError } from './types';

export class ServiceError extends Error {
  constructor(
    /** 0 when the service could not be reached. */
    readonly status: number,
    message: string,
    readonly fields: FieldError[] = [],
  ) {
    super(message);
  }

  get isPassing(): boolean {
    return [0, 429, 502, 503, 504].includes(this.status);
  }
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof ServiceError ? error.status : undefined;
}

export interface Call {
  method?: 'POST' | 'PATCH' | 'DELETE';
  body?: FormData;
  json?: object;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  onUpload?: (fraction: number) => void;
  /** Fails on a 401, where otherwise the user is asked for a key and the call repeated. */
  withoutAsking?: boolean;
}

export interface Answer {
  body: Blob;
  header(name: string): string | null;
}

export async function requestJson<Body>(path: string, call: Call = {}): Promise<Body> {
  const headers = { accept: 'application/json', ...call.headers };
  const { body } = await request(path, { ...call, headers });
  return JSON.parse(await body.text()) as Body;
}

/** Paths are relative to the page, so that a proxy may put the service under a prefix. */
export async function request(path: string, call: Call = {}): Promise<Answer> {
  const key = currentKey();
  const xhr = await send(path, call, key);
  const body = (xhr.response as Blob | null) ?? new Blob();
  if (xhr.status < 300) return { body, header: (name) => xhr.getResponseHeader(name) };
  if (xhr.status !== 401) throw await errorOf(xhr.status, body);
  if (!call.withoutAsking && (key !== currentKey() || (await askForKey()))) {
    return request(path, call);
  }
  throw new ServiceError(401, 'This needs an access key.');
}

/** XMLHttpRequest, because fetch cannot tell how an upload is going. */
function send(path: string, call: Call, key: string | undefined): Promise<XMLHttpRequest> {
  const { method = 'GET', body, json, signal, onUpload } = call;
  // With this header a 401 carries no Basic challenge, which would raise the browser's own dialog.
  const headers = {
    'x-requested-with': 'kps',
    ...(key && { authorization: `Bearer ${key}` }),
    ...(json && { 'content-type': 'application/json' }),
    ...call.headers,
  };
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(method, path);
    xhr.responseType = 'blob';
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    if (onUpload) xhr.upload.onprogress = ({ loaded, total }) => onUpload(loaded / total);
    xhr.onload = () => resolve(xhr);
    xhr.onabort = () => reject(new DOMException('Cancelled', 'AbortError'));
    xhr.onerror = () =>
      reject(
        new ServiceError(0, 'The service cannot be reached. Check your connection and try again.'),
      );
    signal?.addEventListener('abort', () => xhr.abort(), { once: true });
    xhr.send(json ? JSON.stringify(json) : body);
  });
}

async function errorOf(status: number, body: Blob): Promise<ServiceError> {
  try {
    const said = JSON.parse(await body.text()) as { message: string; errors?: FieldError[] };
    return new ServiceError(status, said.message, said.errors);
  } catch {
    // A proxy answers in its own words.
    const cause = status === 413 ? 'The upload is too large' : 'The service did not answer';
    return new ServiceError(status, `${cause} (HTTP ${status}).`);
  }
}
