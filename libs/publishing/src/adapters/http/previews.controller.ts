import { EPUB_TYPE } from '@app/catalog';
import { attachment, Operation } from '@app/platform';
import { Controller, Post, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiTags, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { PreviewBook } from '../../application/preview-book';
import { ApiSubmitBody } from './api-bodies';
import { PreviewAnswer } from './publishing-views';
import { SubmissionReader } from './submission-reader';

@ApiTags('Publishing')
@ApiExtraModels(PreviewAnswer)
@Controller('previews')
export class PreviewsController {
  constructor(
    private readonly reader: SubmissionReader,
    private readonly previewBook: PreviewBook,
  ) {}

  @Post()
  @Operation('PreviewBook', 'Make the EPUB that a submit would, and publish nothing')
  @ApiSubmitBody()
  @ApiOkResponse({
    content: {
      [EPUB_TYPE]: { schema: { type: 'string', format: 'binary' } },
      'application/json': { schema: { $ref: getSchemaPath(PreviewAnswer) } },
    },
  })
  async preview(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const book = await this.previewBook.execute(request.caller, await this.reader.submit(request));
    const epub = Buffer.from(book.epub.buffer, book.epub.byteOffset, book.epub.length);
    reply.status(200).header('vary', 'accept');
    if (request.headers.accept?.includes('application/json')) {
      return reply.send({
        report: book.report,
        epub: epub.toString('base64'),
      } satisfies PreviewAnswer);
    }
    const name = attachment(book.metadata.title, 'epub');
    return reply.type(EPUB_TYPE).header('content-disposition', name).send(epub);
  }
}
