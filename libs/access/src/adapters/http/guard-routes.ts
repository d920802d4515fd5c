import type { Clock, Settings } from '@app/platform';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { type Caller, LOCAL_USER, NOBODY } from '../../domain/caller';
import { UnauthorizedException } from '../../domain/errors';
import { KeyRing } from '../../domain/key-ring';
import { WriteLimiter } from '../../domain/write-limiter';
import { assertFromThisMachine, assertSameOrigin } from './same-site';

declare module 'fastify' {
  interface FastifyRequest {
    caller: Caller;
  }
}

export const CurrentCaller = createParamDecorator(
  (_data: unknown, context: ExecutionContext): Caller =>
    context.switchToHttp().getRequest<FastifyRequest>().caller,
);

/**
 * A hook rather than a Nest guard: it runs before any body is read, and covers the routes that
 * plugins add too, so every route is closed unless it is marked otherwise.
 */
export function guardRoutes(server: FastifyInstance, settings: Settings, clock: Clock): void {
  const keys = new KeyRing(settings.apiKeys);
  const limiter = new WriteLimiter(settings.writesPerMinute, clock);

  const identify = (request: FastifyRequest, reply: FastifyReply): Caller => {
    if (settings.apiKeys.length === 0) {
      assertFromThisMachine(request.headers);
      return LOCAL_USER;
    }
    const { access } = request.routeOptions.config;
    if (access === 'open') return NOBODY;
    const key = keyOf(request);
    if (key === undefined && access === 'read' && settings.readAccess === 'public') return NOBODY;
    const caller = key === undefined ? undefined : keys.holderOf(key);
    if (caller) return caller;
    reply.header('www-authenticate', challengeFor(request));
    throw new UnauthorizedException(
      key === undefined
        ? 'Send an API key as "Authorization: Bearer <key>"'
        : 'The API key is wrong',
    );
  };

  server.decorateRequest('caller');
  server.addHook('onRequest', (request, reply, done) => {
    request.caller = identify(request, reply);
    if (isWrite(request)) limiter.spend(request.caller.account);
    done();
  });
}

function isWrite({ method }: FastifyRequest): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

function keyOf(request: FastifyRequest): string | undefined {
  const [, scheme, value] = /^(\w+) +(.+)$/.exec(request.headers.authorization ?? '') ?? [];
  if (scheme?.toLowerCase() === 'bearer') return value;
  if (scheme?.toLowerCase() !== 'basic') return undefined;
  // A browser that has once been given a Basic password sends it for any site's form.
  if (isWrite(request)) assertSameOrigin(request.headers);
  const credentials = Buffer.from(value, 'base64').toString();
  return credentials.slice(credentials.indexOf(':') + 1);
}

/** Reading apps need a Basic challenge; for a page's script it would raise the browser's dialog. */
function challengeFor({ headers }: FastifyRequest): string {
  const fromScript = 'x-requested-with' in headers || /^bearer/i.test(headers.authorization ?? '');
  return fromScript ? 'Bearer realm="kps"' : 'Basic realm="kps", charset="UTF-8"';
}
