import { type Caller, CurrentCaller } from '@app/access';
import {
  attachment,
  BlobStore,
  Operation,
  sendBlob,
  sentNotModified,
  validQuery,
} from '@app/platform';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { DerivedFiles } from '../../application/derived-files';
import { FindBook } from '../../application/find-book';
import { type DerivedKind, derivedKey } from '../../domain/book-files';
import { type BookVersion, EPUB_TYPE, PDF_TYPE } from '../../domain/book-version';
import { filesOf } from '../../domain/errors';
import { CoverQuery } from './book-queries';
import { ApiFile, sendEpub, sendPaperback } from './send-files';

@ApiTags('Files')
@Controller('books/:bookId')
export class FilesController {
  constructor(
    private readonly find: FindBook,
    private readonly blobs: BlobStore,
    private readonly derived: DerivedFiles,
  ) {}

  @Get('epub')
  @Operation('GetEpub', "The active version's EPUB", 'read')
  @ApiFile(EPUB_TYPE)
  async epub(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    await sendEpub(reply, this.blobs, await this.find.active(bookId));
  }

  @Get('sample')
  @Operation('GetSample', "An EPUB of about the book's first tenth", 'catalog')
  @ApiFile(EPUB_TYPE)
  async sample(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    const book = await this.find.active(bookId);
    reply.header('content-disposition', attachment(book.title, 'sample.epub'));
    await this.sendDerived(reply, book, 'samples');
  }

  @Get('cover')
  @Operation('GetCover', "The active version's cover", 'catalog')
  @ApiFile('image/jpeg', 'image/png')
  async cover(
    @Param('bookId') bookId: string,
    @Query(validQuery(CoverQuery)) { size }: CoverQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const book = await this.find.active(bookId);
    if (size === 'full') return sendBlob(reply, this.blobs, filesOf(book).cover);
    await this.sendDerived(reply, book, size === 'store' ? 'store-covers' : 'thumbnails');
  }

  @Get('print/interior.pdf')
  @Operation('GetPrintInterior', "The pages of the active version's paperback")
  @ApiFile(PDF_TYPE)
  async interior(
    @CurrentCaller() caller: Caller,
    @Param('bookId') bookId: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendPaperback(
      reply,
      this.blobs,
      await this.find.managedActive(caller, bookId),
      'interior',
    );
  }

  @Get('print/cover.pdf')
  @Operation('GetPrintCover', "The wrap-around cover of the active version's paperback")
  @ApiFile(PDF_TYPE)
  async printCover(
    @CurrentCaller() caller: Caller,
    @Param('bookId') bookId: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await sendPaperback(reply, this.blobs, await this.find.managedActive(caller, bookId), 'cover');
  }

  private async sendDerived(
    reply: FastifyReply,
    book: BookVersion,
    kind: DerivedKind,
  ): Promise<void> {
    if (sentNotModified(reply, derivedKey(kind, filesOf(book)))) return;
    const bytes = await this.derived.of(book, kind);
    await reply.type(kind === 'samples' ? EPUB_TYPE : 'image/jpeg').send(bytes);
  }
}
