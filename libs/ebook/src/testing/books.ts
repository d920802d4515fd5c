import sharp from 'sharp';
import { convert } from '../convert';
import type { ConversionInput } from '../model/conversion';
import type { Block, BookDocument, BookMetadata, Inline, Section } from '../model/document';
import { DEFAULT_LIMITS } from '../model/limits';
import { Warnings } from '../model/warnings';
import { writeEpub } from '../write/epub/write-epub';
import { OpenedEpub } from './opened-epub';

export const IDENTIFIER = 'urn:uuid:6f1c2a9e-3b7d-4c58-9a10-2e4f6b8d0c13';
export const MODIFIED_AT = new Date('2026-03-04T05:06:07.890Z');
export const METADATA: BookMetadata = { title: 'Low Tide', author: 'Maren Holt', language: 'en' };

export const DOT = {
  mediaType: 'image/png' as const,
  bytes: Buffer.from(
    'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
    'base64',
  ),
};

export const paragraph = (...content: Inline[]): Block => ({ kind: 'paragraph', content });

export const chapter = (title: string, ...blocks: Block[]): Section => ({
  role: 'chapter',
  title: title ? [title] : undefined,
  blocks,
  children: [],
});

export const picture = (width: number, height: number, background = '#c33') =>
  sharp({ create: { width, height, channels: 3, background } });

/** Writes a document. The image key "dot" has a picture. */
export async function write(document: Partial<BookDocument>, metadata?: Partial<BookMetadata>) {
  const warnings = new Warnings();
  const book = {
    document: { metadata: {}, sections: [], notes: new Map(), images: new Map(), ...document },
    metadata: { ...METADATA, ...metadata },
    identifier: IDENTIFIER,
    modifiedAt: MODIFIED_AT,
    images: new Map([['dot', DOT]]),
    makeCover: async () => DOT,
  };
  const { epub } = await writeEpub(book, warnings);
  return Object.assign(new OpenedEpub(epub), { codes: warnings.list().map(({ code }) => code) });
}

export async function convertFile(
  content: string | Uint8Array,
  { fileName, ...input }: Partial<ConversionInput> & { fileName?: string } = {},
) {
  const conversion = await convert({
    manuscript: { kind: 'file', bytes: Buffer.from(content), fileName },
    metadata: { title: METADATA.title, author: METADATA.author },
    identifier: IDENTIFIER,
    modifiedAt: MODIFIED_AT,
    limits: DEFAULT_LIMITS,
    ...input,
  });
  const codes = [...new Set(conversion.report.warnings.map(({ code }) => code))];
  return { ...conversion, book: new OpenedEpub(conversion.epub), codes };
}
