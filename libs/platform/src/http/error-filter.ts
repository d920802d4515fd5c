import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { errorField } from '../errors/describe-error';
import { ServiceError } from '../errors/service-error';
import type { Log } from '../logging/log';
import { errorBody } from './error-body';
import { wrongType } from './json-bodies';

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
    const body = errorBody(reworded(error), request.url);
    if (body.status >= 500) this.log.error({ requestId: request.id, err: error }, 'Request failed');
    if (body.status === 429 || body.status === 503) {
      const seconds = error instanceof ServiceError ? error.retryAfterSeconds : undefined;
      reply.header('retry-after', seconds ?? DEFAULT_RETRY_SECONDS);
    }
    if (body.status === 401 && !reply.hasHeader('www-authenticate')) {
      reply.header('www-authenticate', 'Bearer realm="kps"');
    }
    // A client that is still sending can read the answer only if the rest is taken off it.
    reply.removeHeader('connection');
    request.raw.unpipe().resume();
    for (const header of ['etag', 'content-disposition', 'content-length'])
      reply.removeHeader(header);
    reply.status(body.status).type('application/json; charset=utf-8').send(body);
  }
}

/** Fastify's own words do not say what to send instead. */
function reworded(error: unknown): unknown {
  return errorField(error, 'message') === 'Unsupported Media Type' ? wrongType() : error;
}
