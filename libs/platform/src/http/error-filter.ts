import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { errorField } from '../errors/describe-error';
import {
  PayloadTooLargeException,
  ServiceError,
  UnsupportedMediaTypeException,
} from '../errors/service-error';
import type { Log } from '../logging/log';
import { errorBody } from './error-body';

const DEFAULT_RETRY_SECONDS = 5;

/** Gives every error, the framework's own too, the one shape. */
@Catch()
export class ErrorFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const http = host.switchToHttp();
    this.answer(error, http.getRequest(), http.getResponse());
  }

  answer(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
    const body = errorBody(reworded(error, request), request.url);
    if (body.status >= 500) this.log.error({ requestId: request.id, err: error }, 'Request failed');
    if (body.status === 429 || body.status === 503) {
      const seconds = error instanceof ServiceError ? error.retryAfterSeconds : undefined;
      reply.header('retry-after', seconds ?? DEFAULT_RETRY_SECONDS);
    }
    // A client that is still sending can read the answer only if the rest is taken off it.
    reply.removeHeader('connection');
    request.raw.unpipe().resume();
    for (const header of ['etag', 'content-disposition', 'content-length'])
      reply.removeHeader(header);
    reply.status(body.status).type('application/json; charset=utf-8').send(body);
  }
}

/** Fastify's own words name neither the limit nor what to send instead. */
function reworded(error: unknown, request: FastifyRequest): unknown {
  switch (errorField(error, 'message')) {
    case 'Request body is too large':
      return PayloadTooLargeException.over(
        'A JSON body',
        request.server.initialConfig.bodyLimit ?? 0,
      );
    case 'Unsupported Media Type':
      return new UnsupportedMediaTypeException(
        'Content-Type must be application/json or multipart/form-data',
      );
    default:
      return error;
  }
}
