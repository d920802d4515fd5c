import type { IncomingHttpHeaders } from 'node:http';
import { isLoopback } from '@app/platform';
import { ForbiddenException } from '../../domain/errors';

/** Stops another site's page, by its own origin or by a name rebound to this machine. */
export function assertFromThisMachine(
  { host = 'localhost', origin }: IncomingHttpHeaders,
  allowedOrigins: readonly string[],
): void {
  const [hostname, port] = splitHost(host);
  if (!isLoopback(hostname)) {
    throw new ForbiddenException('With no API_KEYS, the service answers only to localhost');
  }
  if (origin === undefined || allowedOrigins.includes(origin)) return;
  const [originName, originPort] = splitHost(hostOf(origin));
  if (!isLoopback(originName) || originPort !== port) throw fromAnotherSite();
}

export function assertSameOrigin({ host, origin }: IncomingHttpHeaders): void {
  if (origin !== undefined && hostOf(origin) !== host) throw fromAnotherSite();
}

function fromAnotherSite(): ForbiddenException {
  return new ForbiddenException("Requests from another site's pages are refused");
}

function hostOf(origin: string): string {
  return origin.replace(/^https?:\/\//, '');
}

function splitHost(host: string): [name: string, port?: string] {
  const colon = host.search(/:\d+$/);
  return colon < 0 ? [host] : [host.slice(0, colon), host.slice(colon + 1)];
}
