import { BlobStore, Operation } from '@app/platform';
import { Controller, Get, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { FindBook } from '../../application/find-book';
import { type BookVersion, EPUB_TYPE, PDF_TYPE, type VersionRef } from '../../domain/book-version';
import { ApiVersionParams } from './api-version-params';
import { VersionParam } from './book-queries';
import { ApiFile, sendEpub, sendManuscript, sendPaperback } from './send-files';

@ApiTags('Files')
@ApiVersionParams()
@Controller('books/:bookId/versions/:version')
export class VersionFilesController {
  constructor(
    private readonly find: FindBook,
    private readonly blobs: BlobStore,
  ) {}

  @Get('epub')
  @Operation('GetVersionEpub', "One version's EPUB")
  @ApiFile(EPUB_TYPE)
  async epub(@VersionParam() ref: VersionRef, @Res() reply: FastifyReply): Promise<void> {
    await sendEpub(reply, this.blobs, await this.version(reply, ref));
  }

  @Get('manuscript')
  @Operation('GetVersionManuscript', "One version's manuscript, as it was sent")
  @ApiFile('application/octet-stream', 'text/plain', 'text/markdown', 'text/html')
  async manuscript(@VersionParam() ref: VersionRef, @Res() reply: FastifyReply): Promise<void> {
    await sendManuscript(reply, this.blobs, await this.version(reply, ref));
  }

  @Get('print/interior.pdf')
  @Operation('GetVersionPrintInterior', "The pages of one version's paperback")
  @ApiFile(PDF_TYPE)
  async interior(@VersionParam() ref: VersionRef, @Res() reply: FastifyReply): Promise<void> {
    await sendPaperback(reply, this.blobs, await this.version(reply, ref), 'interior');
  }

  @Get('print/cover.pdf')
  @Operation('GetVersionPrintCover', "The wrap-around cover of one version's paperback")
  @ApiFile(PDF_TYPE)
  async printCover(@VersionParam() ref: VersionRef, @Res() reply: FastifyReply): Promise<void> {
    await sendPaperback(reply, this.blobs, await this.version(reply, ref), 'cover');
  }

  private version({ request }: FastifyReply, ref: VersionRef): Promise<BookVersion> {
    return this.find.managedVersion(request.caller, ref);
  }
}
