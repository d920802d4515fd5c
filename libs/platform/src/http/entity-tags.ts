import { hash } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { PreconditionFailedException } from '../errors/service-error';

const ASK_EVERY_TIME = 'private, no-cache';

export interface TaggedJson {
  json: string;
  etag: string;
}

const digestOf = (content: string): string => hash('sha1', content, 'base64url');
const withoutWeakMark = (tag: string): string => (tag.startsWith('W/') ? tag.slice(2) : tag);

function clientHas(request: FastifyRequest, tag: string): boolean {
  const held = request.headers['if-none-match'];
  return held !== undefined && (held === '*' || held.includes(tag));
}

/** The tags in `If-Match`, without quotes or `W/`. Undefined if it is absent or `*`. */
export function ifMatchOf({ headers }: FastifyRequest): string[] | undefined {
  const header = headers['if-match']?.trim();
  if (header === undefined || header === '*') return undefined;
  return header.split(',').map((tag) => withoutWeakMark(tag.trim()).replaceAll('"', ''));
}

function unmetIfMatch(request: FastifyRequest, tag: string): Error | undefined {
  if (ifMatchOf(request)?.includes(tag.slice(1, -1)) ?? true) return undefined;
  return new PreconditionFailedException('This has changed since the tag in If-Match was given');
}

/** For content that `identity` names for ever: tags the answer, and ends it if the client has it. */
export function sentNotModified(reply: FastifyReply, identity: string): boolean {
  const tag = `"${digestOf(identity)}"`;
  const unmet = unmetIfMatch(reply.request, tag);
  if (unmet) throw unmet;
  reply.header('etag', tag).header('cache-control', ASK_EVERY_TIME);
  if (!clientHas(reply.request, tag)) return false;
  reply.status(304).send();
  return true;
}

/** The tag begins with the state that the answer shows, for a later write to check. */
export function taggedJson(answer: object, state: string): TaggedJson {
  const json = JSON.stringify(answer);
  return { json, etag: `W/"${state}${digestOf(json)}"` };
}

export function sendTaggedJson(reply: FastifyReply, { json, etag }: TaggedJson): void {
  reply.header('content-type', 'application/json; charset=utf-8').header('etag', etag).send(json);
}

/**
 * Tags every answer to a read, and sends 304 for one that the client has. Clients must ask each
 * time, so none shows a removed book. The tags are weak because compression may change the bytes.
 */
export function answerUnchangedWith304(server: FastifyInstance): void {
  server.addHook('onSend', (request, reply, payload, done) => {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    if (!isRead || reply.statusCode !== 200 || typeof payload !== 'string') return done();
    const ofRoute = reply.getHeader('etag') as string | undefined;
    const etag = ofRoute ?? `W/"${digestOf(payload)}"`;
    const tag = withoutWeakMark(etag);
    const unmet = unmetIfMatch(request, tag);
    if (unmet) return done(unmet);
    reply.header('etag', etag).header('cache-control', ASK_EVERY_TIME);
    if (!clientHas(request, tag)) return done();
    reply.status(304);
    done(null, '');
  });
}
