import { isUtf8 } from 'node:buffer';
import type { FastifyInstance } from 'fastify';
import { ValidationException } from '../errors/service-error';

/** Unlike Fastify's parser, says what is wrong, and lets a DELETE carry the type with no body. */
export function acceptJsonBodies(server: FastifyInstance): void {
  server.removeAllContentTypeParsers();
  server.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async (_request: unknown, body: Buffer) => parseJson(body),
  );
}

function parseJson(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  if (!isUtf8(body)) {
    throw ValidationException.of(
      'body',
      'body must be UTF-8; upload the file to keep its encoding',
    );
  }
  try {
    return JSON.parse(body.toString().replace(/^\uFEFF/, ''));
  } catch (error) {
    throw ValidationException.of('body', `body is not JSON: ${(error as Error).message}`);
  }
}
