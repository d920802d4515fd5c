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
import { ApiOkResponse, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { FindBook } from '../../application/find-book';
import { Thumbnails } from '../../application/thumbnails';
import {
  type BookFiles,
  type BookVersion,
  EPUB_TYPE,
  type VersionRef,
} from '../../domain/book-version';
import { BookNotFoundException } from '../../domain/errors';
import { THUMBNAIL_TYPE } from '../../domain/thumbnailer';
import { ApiVersionParams } from './api-version-params';
import { CoverQuery, VersionParam } from './book-queries';

const A_FILE = { schema: { type: 'string', format: 'binary' } };

@ApiTags('Files')
@Controller('books/:bookId')
export class FilesController {
  constructor(
    private readonly find: FindBook,
    private readonly blobs: BlobStore,
    private readonly thumbnails: Thumbnails,
  ) {}

  @Get('epub')
  @Operation('GetEpub', "The active version's EPUB", 'read')
  @ApiProduces(EPUB_TYPE)
  @ApiOkResponse(A_FILE)
  async epub(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    await this.sendEpub(reply, await this.find.active(bookId));
  }

  @Get('versions/:version/epub')
  @Operation('GetVersionEpub', "One version's EPUB")
  @ApiVersionParams()
  @ApiProduces(EPUB_TYPE)
  @ApiOkResponse(A_FILE)
  async versionEpub(
    @CurrentCaller() caller: Caller,
    @VersionParam() ref: VersionRef,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.sendEpub(reply, await this.find.managedVersion(caller, ref));
  }

  @Get('cover')
  @Operation('GetCover', "The active version's cover", 'read')
  @ApiProduces('image/jpeg', 'image/png')
  @ApiOkResponse(A_FILE)
  async cover(
    @Param('bookId') bookId: string,
    @Query(validQuery(CoverQuery)) { size }: CoverQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { cover } = filesOf(await this.find.active(bookId));
    if (size === 'full') return sendBlob(reply, this.blobs, cover);
    if (sentNotModified(reply, `${cover.key} ${size}`)) return;
    await reply.type(THUMBNAIL_TYPE).send(await this.thumbnails.of(cover));
  }

  private sendEpub(reply: FastifyReply, book: BookVersion): Promise<void> {
    reply.header('content-disposition', attachment(book.title, 'epub'));
    return sendBlob(reply, this.blobs, filesOf(book).epub);
  }
}

function filesOf({ bookId, files }: BookVersion): BookFiles {
  if (files) return files;
  throw new BookNotFoundException(`Book ${bookId} has no files yet: "kps backfill" makes them`);
}
