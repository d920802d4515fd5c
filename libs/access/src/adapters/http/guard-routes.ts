import type { Clock, Settings } from '@app/platform';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyContextConfig, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { StoredKeys } from '../../application/stored-keys';
import { assertRole, type Caller, LOCAL_USER, NOBODY, type Role } from '../../domain/caller';
import { UnauthorizedException } from '../../domain/errors';
import { KeyRing } from '../../domain/key-ring';
import { WriteLimiter } from '../../domain/write-limiter';
import { allowedOrigins } from './cors';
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

type RouteAccess = NonNullable<FastifyContextConfig['access']>;

/** The least role for each mark. READ_ACCESS may open `catalog` and `read` to those with none. */
const LEAST_ROLE: Record<Exclude<RouteAccess, 'open'>, Role> = {
  catalog: 'reader',
  read: 'reader',
  key: 'reader',
  editor: 'editor',
  admin: 'admin',
};

const OPENED_BY: Record<Settings['readAccess'], readonly (RouteAccess | undefined)[]> = {
  key: [],
  samples: ['catalog'],
  public: ['catalog', 'read'],
};

/** Anyone may send one, so it gets far less than MAX_JSON_MB. */
const MAX_OPEN_BODY_BYTES = 4096;

/**
 * A hook rather than a Nest guard: it runs before any body is read, and covers the routes that
 * plugins add too, so every route is closed unless it is marked otherwise.
 */
export function guardRoutes(
  server: FastifyInstance,
  settings: Settings,
  clock: Clock,
  storedKeys?: StoredKeys,
): void {
  const configuredKeys = new KeyRing(settings.apiKeys);
  const limiter = new WriteLimiter(settings.writesPerMinute, clock);
  const origins = allowedOrigins(settings);

  const admit = (request: FastifyRequest, caller: Caller, access?: RouteAccess): void => {
    request.caller = caller;
    if (access !== 'open' && !request.is404) {
      assertRole(caller, access ? LEAST_ROLE[access] : 'author');
    }
    if (isWrite(request)) limiter.spend(caller.account);
  };

  server.decorateRequest('caller');
  server.addHook('onRoute', (route) => {
    if (route.config?.access === 'open') route.bodyLimit = MAX_OPEN_BODY_BYTES;
  });
  server.addHook('onRequest', (request, reply, done) => {
    const { access } = request.routeOptions.config;
    if (settings.apiKeys.length === 0) {
      assertFromThisMachine(request.headers, origins);
      admit(request, LOCAL_USER, access);
      return done();
    }
    const key = access === 'open' ? undefined : keyOf(request);
    if (key === undefined) {
      if (access !== 'open' && !OPENED_BY[settings.readAccess].includes(access)) {
        throw unauthorized(reply, 'Send an API key as "Authorization: Bearer <key>"');
      }
      request.caller = NOBODY;
      return done();
    }
    const admitHolder = (caller: Caller | undefined): void => {
      if (!caller) throw unauthorized(reply, 'The API key is wrong, revoked or disabled');
      admit(request, caller, access);
    };
    const holder = configuredKeys.holderOf(key) ?? storedKeys?.holderOf(key);
    if (holder instanceof Promise) return void holder.then(admitHolder).then(() => done(), done);
    admitHolder(holder);
    done();
  });
}

function unauthorized(reply: FastifyReply, message: string): UnauthorizedException {
  reply.header('www-authenticate', challengeFor(reply.request));
  return new UnauthorizedException(message);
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
