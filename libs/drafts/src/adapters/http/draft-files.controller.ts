import {
  ApiFile,
  type BookContent,
  EPUB_TYPE,
  PDF_TYPE,
  sendEpub,
  sendManuscript,
  sendPaperback,
} from '@app/catalog';
import { BlobStore, Operation, sendBlob } from '@app/platform';
import { Controller, Get, Param, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ReadDrafts } from '../../application/read-drafts';
import { editionOf } from '../../domain/draft';

@ApiTags('Drafts')
@Controller('drafts/:draftId')
export class DraftFilesController {
  constructor(
    private readonly read: ReadDrafts,
    private readonly blobs: BlobStore,
  ) {}

  @Get('epub')
  @Operation('GetDraftEpub', 'The very EPUB that publishing the draft makes live')
  @ApiFile(EPUB_TYPE)
  async epub(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    await sendEpub(reply, this.blobs, await this.content(reply, draftId));
  }

  @Get('manuscript')
  @Operation('GetDraftManuscript', "A draft's manuscript, as it was sent")
  @ApiFile('application/octet-stream', 'text/plain', 'text/markdown', 'text/html')
  async manuscript(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    await sendManuscript(reply, this.blobs, await this.content(reply, draftId));
  }

  @Get('cover')
  @Operation('GetDraftCover', "A draft's cover")
  @ApiFile('image/jpeg', 'image/png')
  async cover(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    const { files } = await this.content(reply, draftId);
    await (files ? sendBlob(reply, this.blobs, files.cover) : reply.callNotFound());
  }

  @Get('print/interior.pdf')
  @Operation('GetDraftPrintInterior', "The pages of a draft's paperback")
  @ApiFile(PDF_TYPE)
  async interior(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    await sendPaperback(reply, this.blobs, await this.content(reply, draftId), 'interior');
  }

  @Get('print/cover.pdf')
  @Operation('GetDraftPrintCover', "The cover of a draft's paperback")
  @ApiFile(PDF_TYPE)
  async printCover(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    await sendPaperback(reply, this.blobs, await this.content(reply, draftId), 'cover');
  }

  private async content({ request }: FastifyReply, draftId: string): Promise<BookContent> {
    return editionOf(await this.read.get(request.caller, draftId)).content;
  }
}
