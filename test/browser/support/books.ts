import sharp from 'sharp';
import { zip } from '../../../libs/ebook/src/support/zip/testing/zip';

/** As Playwright's file inputs take it. */
export const file = (name: string, content: string | Buffer) => ({
  name,
  mimeType: name.endsWith('.png') ? 'image/png' : 'application/octet-stream',
  buffer: Buffer.from(content),
});

export function picture(width: number, height: number): Promise<Buffer> {
  return sharp({ create: { width, height, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
}

/** Publishes through the API, and gives the book's id. */
export async function publish(
  url: string,
  fields: Record<string, string | Buffer>,
  key?: string,
): Promise<string> {
  const body = new FormData();
  const all = {
    title: 'Untitled',
    author: 'Anonymous',
    genre: 'OTHER',
    manuscript: Buffer.from('A short text.'),
    ...fields,
  };
  for (const [name, value] of Object.entries(all)) {
    body.set(name, typeof value === 'string' ? value : new File([new Uint8Array(value)], name));
  }
  const headers = key ? { authorization: `Bearer ${key}` } : undefined;
  const accepted = await json(`${url}/books`, { method: 'POST', body, headers });
  const status = await json(`${url}/publishing-status/${accepted.publishingRecordId}?wait=30`, {
    headers,
  });
  const end = status.publishingStatusHistory.at(-1);
  expect(end).toMatchObject({ status: 'SUCCESSFUL' });
  return end.bookId;
}

export async function json(url: string, request?: RequestInit) {
  return JSON.parse(await (await fetch(url, request)).text());
}

const MEDIA_TYPES: Record<string, string> = {
  xhtml: 'application/xhtml+xml',
  css: 'text/css',
  png: 'image/png',
  svg: 'image/svg+xml',
  js: 'text/javascript',
  woff2: 'font/woff2',
};

export const IDENTIFIER = 'urn:uuid:0b9a3c52-7d1e-4f60-9a84-5c2e1d7f3b10';

export const xhtml = (body: string, head = '') => `<?xml version="1.0" encoding="UTF-8"?>
  <html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops">
  <head><title>Page</title>${head}</head><body>${body}</body></html>`;

interface EpubParts {
  metadata?: string;
  direction?: 'ltr' | 'rtl';
  encryption?: string;
}

/** Each XHTML file is a chapter, named in the contents by its path. */
export function epub(files: Record<string, string | Buffer>, parts: EpubParts = {}): Buffer {
  const paths = Object.keys(files);
  const chapters = paths.filter((path) => path.endsWith('.xhtml'));
  const item = (path: string, at: number) =>
    `<item id="i${at}" href="${encodeURI(path)}" media-type="${MEDIA_TYPES[path.split('.').at(-1)!]}"/>`;
  const entries = chapters.map((path) => `<li><a href="${encodeURI(path)}">${path}</a></li>`);
  return zip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': `<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
      <rootfiles><rootfile full-path="book.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`,
    ...(parts.encryption && { 'META-INF/encryption.xml': parts.encryption }),
    'book.opf': `<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
      <metadata xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier id="id">${IDENTIFIER}</dc:identifier>
        <dc:title>Untitled</dc:title><dc:language>en</dc:language>${parts.metadata ?? ''}</metadata>
      <manifest><item id="nav" href="nav.xhtml" media-type="${MEDIA_TYPES.xhtml}" properties="nav"/>
        ${paths.map(item).join('')}</manifest>
      <spine page-progression-direction="${parts.direction ?? 'ltr'}">
        ${chapters.map((path) => `<itemref idref="i${paths.indexOf(path)}"/>`).join('')}</spine></package>`,
    'nav.xhtml': xhtml(`<nav epub:type="toc"><ol>${entries.join('')}</ol></nav>`),
    ...files,
  });
}
