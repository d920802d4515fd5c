import { isLoopback, type Settings } from '@app/platform';
import cors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';

const EXPOSED_HEADERS = [
  'accept-ranges',
  'content-disposition',
  'content-range',
  'etag',
  'location',
  'retry-after',
  'x-request-id',
];

/** With no API_KEYS a page would have an editor's rights, so it must be on this machine too. */
export function allowedOrigins({ corsOrigins, apiKeys }: Settings): readonly string[] {
  if (apiKeys.length > 0) return corsOrigins;
  return corsOrigins.filter(
    (origin) => URL.canParse(origin) && isLoopback(new URL(origin).hostname),
  );
}

/** Goes before `guardRoutes`: a preflight has no key, and a page must be able to read a 401. */
export async function allowOtherSites(server: FastifyInstance, settings: Settings): Promise<void> {
  const origin = [...allowedOrigins(settings)];
  if (origin.length === 0) return;
  await server.register(cors, {
    origin,
    methods: ['GET', 'HEAD', 'POST', 'PATCH', 'DELETE'],
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: 600,
    strictPreflight: false,
  });
}
