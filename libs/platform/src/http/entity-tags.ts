import { hash } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

const ASK_EVERY_TIME = 'private, no-cache';

function entityTag(content: string): string {
  return `"${hash('sha1', content, 'base64url')}"`;
}

function clientHas(request: FastifyRequest, tag: string): boolean {
  const held = request.headers['if-none-match'];
  return held !== undefined && (held === '*' || held.includes(tag));
}

/** For content that `identity` names for ever: tags the answer, and ends it if the client has it. */
export function sentNotModified(reply: FastifyReply, identity: string): boolean {
  const tag = entityTag(identity);
  reply.header('etag', tag).header('cache-control', ASK_EVERY_TIME);
  if (!clientHas(reply.request, tag)) return false;
  reply.status(304).send();
  return true;
}

/**
 * Tags every answer to a read, and sends 304 for one that the client has. Clients must ask each
 * time, so none shows a removed book. The tags are weak because compression may change the bytes.
 */
export function answerUnchangedWith304(server: FastifyInstance): void {
  server.addHook('onSend', (request, reply, payload, done) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead || reply.statusCode !== 200 || typeof payload !== 'string') return done();
    const tag = entityTag(payload);
    reply.header('etag', `W/${tag}`).header('cache-control', ASK_EVERY_TIME);
    if (!clientHas(request, tag)) return done();
    reply.status(304);
    done(null, '');
  });
}
