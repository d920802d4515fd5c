import type { FastifyRequest } from 'fastify';
import type { Settings } from '../settings/settings';

const HOST = /^[\w.:[\]-]+$/;
const PREFIX = /^(\/[\w.~-]+)+/;

/** The service's address as this client sees it, with no slash at the end. */
export function publicUrlOf(request: FastifyRequest, settings: Settings): string {
  if (settings.publicUrl) return settings.publicUrl;
  const scheme = firstValue(request, 'x-forwarded-proto', /^https?$/) ?? 'http';
  const host =
    firstValue(request, 'x-forwarded-host', HOST) ??
    firstValue(request, 'host', HOST) ??
    'localhost';
  return `${scheme}://${host}${prefixOf(request)}`;
}

/** A `Location` for one of the service's paths. It is absolute only with PUBLIC_URL. */
export function locationOf(request: FastifyRequest, settings: Settings, path: string): string {
  return (settings.publicUrl ?? prefixOf(request)) + path;
}

function prefixOf(request: FastifyRequest): string {
  return firstValue(request, 'x-forwarded-prefix', PREFIX) ?? '';
}

function firstValue({ headers }: FastifyRequest, name: string, shape: RegExp): string | undefined {
  const [first] = String(headers[name] ?? '').split(',');
  return shape.exec(first.trim())?.[0];
}
