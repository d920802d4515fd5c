import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import {
  PayloadTooLargeException,
  UnsupportedMediaTypeException,
  ValidationException,
} from '../errors/service-error';
import { bodyChunks } from './request-body';

/**
 * Unlike Fastify's parser, says what is wrong, decompresses, and takes an empty body of any type.
 * A multipart form is left for its route to read.
 */
export function acceptJsonBodies(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addHook('onRequest', ({ raw: { headers } }, _reply, done) => {
    const isEmpty = !headers['transfer-encoding'] && !Number(headers['content-length']);
    // Fastify refuses a malformed type before any parser sees that there is nothing to parse.
    if (isEmpty && headers['content-type'] !== undefined) delete headers['content-type'];
    done();
  });
  server.addContentTypeParser('application/json', async ({ raw, routeOptions }: FastifyRequest) => {
    const limit = routeOptions.bodyLimit;
    const tooLarge = (): Error => PayloadTooLargeException.over('A JSON body', limit);
    const chunks: Buffer[] = [];
    for await (const chunk of bodyChunks(raw, limit, tooLarge)) chunks.push(chunk);
    return parseJson(Buffer.concat(chunks));
  });
  server.addContentTypeParser('*', async (request: FastifyRequest) => {
    if (!isForm(request) && !request.is404) await bodyChunks(request.raw, 0, wrongType).next();
    return undefined;
  });
}

export function isForm({ headers }: FastifyRequest): boolean {
  return /^multipart\/form-data\b/i.test(headers['content-type'] ?? '');
}

export function wrongType(): Error {
  const message = 'Content-Type must be application/json or multipart/form-data';
  return new UnsupportedMediaTypeException(message);
}

function parseJson(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  if (!isUtf8(body)) {
    const isGzip = body[0] === 0x1f && body[1] === 0x8b;
    throw ValidationException.of(
      'body',
      isGzip
        ? 'body is compressed with gzip, so it needs the header Content-Encoding: gzip'
        : 'body must be UTF-8; upload the file to keep its encoding',
    );
  }
  try {
    return JSON.parse(body.toString().replace(/^\uFEFF/, ''));
  } catch (error) {
    throw ValidationException.of('body', `body is not JSON: ${(error as Error).message}`);
  }
}
