import type { FastifyRequest } from 'fastify';
import type { Settings } from '../settings/settings';

/** The service's address as this client sees it, with no slash at the end. */
export function publicUrlOf({ headers }: FastifyRequest, settings: Settings): string {
  if (settings.publicUrl) return settings.publicUrl;
  const first = (name: string, shape: RegExp): string | undefined =>
    shape.exec(
      String(headers[name] ?? '')
        .split(',')[0]
        .trim(),
    )?.[0];
  const hostShape = /^[\w.:[\]-]+$/;
  const scheme = first('x-forwarded-proto', /^https?$/) ?? 'http';
  const host = first('x-forwarded-host', hostShape) ?? first('host', hostShape) ?? 'localhost';
  const prefix = first('x-forwarded-prefix', /^(\/[\w.~-]+)+/) ?? '';
  return `${scheme}://${host}${prefix}`;
}
