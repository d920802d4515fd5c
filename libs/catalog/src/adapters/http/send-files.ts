import {
  attachment,
  type BlobStore,
  checksumInKey,
  sendBlob,
  sentNotModified,
} from '@app/platform';
import { applyDecorators } from '@nestjs/common';
import { ApiOkResponse, ApiProduces } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { BookContent, StoredManuscript } from '../../domain/book-version';
import { BookNotFoundException, filesOf } from '../../domain/errors';

const TEXT_FILES = {
  text: { extension: 'txt', mediaType: 'text/plain' },
  markdown: { extension: 'md', mediaType: 'text/markdown' },
  html: { extension: 'html', mediaType: 'text/html' },
};

export function ApiFile(...mediaTypes: string[]): MethodDecorator {
  const schema = { type: 'string', format: 'binary' };
  return applyDecorators(ApiProduces(...mediaTypes), ApiOkResponse({ schema }));
}

export function sendEpub(reply: FastifyReply, blobs: BlobStore, book: BookContent): Promise<void> {
  reply.header('content-disposition', attachment(book.title, 'epub'));
  return sendBlob(reply, blobs, filesOf(book).epub);
}

export function sendPaperback(
  reply: FastifyReply,
  blobs: BlobStore,
  { title, files, print }: BookContent,
  part: 'interior' | 'cover',
): Promise<void> {
  if (!files?.print) {
    const why = print ? 'the warning PRINT_FAILED says why' : 'the field print asks for one';
    throw new BookNotFoundException(`There is no paperback: ${why}`);
  }
  reply.header('content-disposition', attachment(title, `${part}.pdf`));
  return sendBlob(reply, blobs, files.print[part]);
}

export async function sendManuscript(
  reply: FastifyReply,
  blobs: BlobStore,
  book: BookContent,
): Promise<void> {
  const { manuscript } = filesOf(book);
  const { name = book.title, extension, mediaType } = describe(manuscript);
  reply
    .header('content-disposition', attachment(name, extension))
    // The file is the author's own, so a browser that opens it anyway must run nothing in it.
    .header('content-security-policy', "sandbox; default-src 'none'");
  const { key } = manuscript;
  const size = checksumInKey(key)?.size;
  if (size !== undefined) return sendBlob(reply, blobs, { key, size, mediaType });
  if (!sentNotModified(reply, key)) await reply.type(mediaType).send(await blobs.get(key));
}

function describe(manuscript: StoredManuscript): {
  name?: string;
  extension: string;
  mediaType: string;
} {
  if (manuscript.kind === 'text') {
    const { extension, mediaType } = TEXT_FILES[manuscript.format];
    const charset = manuscript.encoding === 'utf8' ? 'utf-8' : 'utf-16le';
    return { extension, mediaType: `${mediaType}; charset=${charset}` };
  }
  const { fileName } = manuscript;
  const [, name = fileName, extension = ''] = /^(.+)\.(\w{1,10})$/.exec(fileName ?? '') ?? [];
  return { name, extension, mediaType: 'application/octet-stream' };
}
