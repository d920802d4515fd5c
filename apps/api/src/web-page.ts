import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { CatalogRepository } from '@app/catalog';
import { publicUrlOf, Settings } from '@app/platform';
import type { INestApplicationContext } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { sharePage, withSiteName } from './web-page-markup';

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "connect-src 'self'",
  "frame-src 'self'",
  "frame-ancestors 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A book may be styled in any way, from its own files: no script, and no network at all. */
const BOOK_POLICY = [
  "default-src 'none'",
  "style-src 'unsafe-inline' blob: data:",
  'font-src blob: data:',
  'img-src blob: data:',
  'media-src blob: data:',
  "frame-ancestors 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.xhtml': 'application/xhtml+xml; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const ASSET_NAME = /^[\w-]+\.(css|js|png|svg|woff2)$/;
/** An asset's name holds a hash of its content. */
const FOR_EVER = 'public, max-age=31536000, immutable';
const OPEN = { config: { operation: 'WebPage', access: 'open' } } as const;

export async function serveWebPage(
  server: FastifyInstance,
  app: INestApplicationContext,
): Promise<void> {
  const settings = app.get(Settings);
  const catalog = app.get(CatalogRepository);
  const folder = join(packageRoot(__dirname), 'dist/apps/web');

  // Documents go as strings, which the service tags and has revalidated like its other answers.
  const send = async (reply: FastifyReply, file: string, policy: string): Promise<void> => {
    const content = await readFile(join(folder, file)).catch(() => undefined);
    if (!content) return reply.callNotFound();
    const isAsset = file.startsWith('assets/');
    if (isAsset) reply.header('cache-control', FOR_EVER);
    await reply
      .type(MEDIA_TYPES[extname(file)])
      .header('content-security-policy', policy)
      .header('referrer-policy', 'same-origin')
      .header('x-dns-prefetch-control', 'off')
      .send(isAsset ? content : withSiteName(content.toString(), settings.siteName));
  };

  server.get('/', OPEN, (_request, reply) => send(reply, 'index.html', PAGE_POLICY));
  server.get('/book-frame', OPEN, (_request, reply) =>
    send(reply, 'book-frame.xhtml', BOOK_POLICY),
  );
  server.get<{ Params: { name: string } }>('/assets/:name', OPEN, ({ params: { name } }, reply) =>
    ASSET_NAME.test(name) ? send(reply, `assets/${name}`, PAGE_POLICY) : reply.callNotFound(),
  );
  server.get<{ Params: { bookId: string } }>('/share/:bookId', OPEN, async (request, reply) => {
    const { bookId } = request.params;
    // A private catalog gives away nothing, not even whether the book exists.
    const latest =
      settings.readAccess === 'key' || !bookId ? undefined : await catalog.latest(bookId);
    const book = latest?.inactive ? undefined : latest;
    await reply
      .type(MEDIA_TYPES['.html'])
      .header('content-security-policy', PAGE_POLICY)
      .send(sharePage(settings.siteName, publicUrlOf(request, settings), bookId, book));
  });
}

/** The same whether this file runs from its source or from dist. */
function packageRoot(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isRoot ? folder : packageRoot(dirname(folder));
}
