import type { Readable } from 'node:stream';
import { once } from 'node:events';
import { MIMEType } from 'node:util';
import { errorField, ValidationException } from '@app/platform';
import { Dicer } from '@fastify/busboy';

const MAX_PARTS = 60;

/** One part of a form, as bytes. Busboy's own fields are decoded by guesswork, so it only splits. */
export interface Part {
  name: string;
  fileName?: string;
  mediaType?: string;
  charset?: string;
  isEmpty: boolean;
  content: AsyncIterable<Buffer>;
}

type Headers = Record<string, string[] | undefined>;

/** Hands each part to `take`, which must read it, and settles only when no `take` is running. */
export async function forEachPart(
  body: AsyncIterable<Buffer>,
  contentType: string,
  take: (part: Part) => Promise<void>,
): Promise<void> {
  const boundary = parseHeader(contentType)?.params.get('boundary');
  if (!boundary) throw notAForm('it has no boundary');
  const splitter = new Dicer({ boundary });
  const failed = new AbortController();
  const streams: Readable[] = [];
  let taken = Promise.resolve();
  const fail = (error: unknown): void => {
    failed.abort(error);
    for (const stream of streams) stream.destroy();
  };
  splitter.on('error', (error) => fail(notAForm(errorField(error, 'message'))));
  splitter.on('part', (stream: Readable) => {
    let headers: Headers = {};
    stream.on('error', () => {}).once('header', (given: Headers) => (headers = given));
    if (streams.push(stream) > MAX_PARTS) return fail(notAForm(`it has over ${MAX_PARTS} parts`));
    taken = taken.then(() => takePart(stream, () => headers, take)).catch(fail);
  });
  const { signal } = failed;
  const finished = once(splitter, 'finish', { signal }).catch(() => {});
  try {
    for await (const chunk of body) {
      signal.throwIfAborted();
      if (!splitter.write(chunk))
        await Promise.race([once(splitter, 'drain', { signal }), finished]);
    }
    splitter.end();
  } catch (error) {
    fail(error);
  }
  await finished;
  await taken;
  signal.throwIfAborted();
}

async function takePart(
  stream: Readable,
  headersOf: () => Headers,
  take: (part: Part) => Promise<void>,
): Promise<void> {
  const chunks = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  // The headers are known once the content has begun, or ended.
  const first = await chunks.next();
  const { 'content-disposition': [disposition] = [], 'content-type': [type] = [] } = headersOf();
  const { params } = parseHeader(`disposition/${disposition}`) ?? {};
  const name = params?.get('name');
  if (!params || name == null) throw notAForm('a part has no name');
  async function* content(): AsyncGenerator<Buffer> {
    if (first.done) return;
    yield first.value;
    yield* chunks;
  }
  const mediaType = parseHeader(type);
  await take({
    name: fromHeaderBytes(name),
    fileName: fileNameIn(params),
    mediaType: mediaType?.essence,
    charset: mediaType?.params.get('charset') ?? undefined,
    isEmpty: Boolean(first.done),
    content: content(),
  });
}

export function parseHeader(value = ''): MIMEType | undefined {
  try {
    return new MIMEType(value);
  } catch {
    return undefined;
  }
}

function fileNameIn(params: MIMEType['params']): string | undefined {
  const extended = /^[\w-]+'[\w-]*'(.*)$/.exec(params.get('filename*') ?? '')?.[1];
  const bytes = extended?.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
  const name = bytes ?? params.get('filename');
  return name == null
    ? undefined
    : fromHeaderBytes(name).split(/[/\\]/).at(-1)?.slice(-255).toWellFormed();
}

/** Headers come as one character for each byte, and clients put UTF-8 in them. */
function fromHeaderBytes(value: string): string {
  const decoded = Buffer.from(value, 'latin1').toString();
  return decoded.includes('\ufffd') ? value : decoded;
}

function notAForm(cause: string | undefined): Error {
  return ValidationException.of('body', `body is not a whole multipart form: ${cause}`);
}
