import type { Socket } from 'node:net';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../settings/settings';
import { errorBody } from './error-body';
import { requestIdOf } from './observe-requests';

/** Ids are opaque, but none this long can exist: it would not fit a DynamoDB key. */
export const MAX_ID_LENGTH = 500;
const SLOWEST_UPLOAD_MS = 30 * 60 * 1000;

export function createHttpAdapter({ limits }: Settings): FastifyAdapter {
  return new FastifyAdapter({
    bodyLimit: limits.jsonBytes,
    requestTimeout: SLOWEST_UPLOAD_MS,
    routerOptions: { maxParamLength: MAX_ID_LENGTH, ignoreTrailingSlash: true },
    genReqId: requestIdOf,
    // No route has a JSON schema, and Fastify's own compilers would load some 100 modules.
    schemaController: {
      compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas },
    },
    // There is no Express-style middleware for each request to be matched against.
    skipMiddie: true,
    // What arrives on an open connection during shutdown is served, and the connection closed.
    return503OnClosing: false,
    frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) => {
      const body = errorBody(error, request.url);
      reply.status(body.status).send(body);
    },
    clientErrorHandler: answerMalformedHttp,
  });
}

function noSchemas(): never {
  throw new Error('Routes check their fields with checkFields, not with a JSON schema');
}

function answerMalformedHttp(error: NodeJS.ErrnoException, socket: Socket): void {
  if (!socket.writable) return void socket.destroy();
  const status =
    { HPE_HEADER_OVERFLOW: 431, ERR_HTTP_REQUEST_TIMEOUT: 408 }[error.code ?? ''] ?? 400;
  const body = JSON.stringify(errorBody({ status, message: error.message }, ''));
  const headers = `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}`;
  socket.end(`HTTP/1.1 ${status} \r\n${headers}\r\nConnection: close\r\n\r\n${body}`, () =>
    socket.destroy(),
  );
}
