import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { Log } from '../logging/log';
import type { Metrics } from '../metrics/metrics';

/** Keeps the id that a proxy or a client gave, if it is harmless in a log. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
}

export function observeRequests(server: FastifyInstance, log: Log, metrics: Metrics): void {
  server.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id).header('x-content-type-options', 'nosniff');
    done();
  });
  server.addHook('onResponse', (request, reply, done) => {
    const { statusCode: status, elapsedTime } = reply;
    const operation = request.routeOptions.config.operation ?? 'Other';
    metrics.requestSeconds.observe({ operation, status }, elapsedTime / 1000);
    // Reads that went well are most of the traffic, and the metrics count them.
    const routine = request.method === 'GET' && status < 400;
    const path = request.url.split('?', 1)[0];
    const fields = { requestId: request.id, operation, path, status, ms: Math.round(elapsedTime) };
    log[routine ? 'debug' : 'info'](fields, request.method);
    done();
  });
}
