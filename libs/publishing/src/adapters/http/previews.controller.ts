import { EPUB_TYPE } from '@app/catalog';
import { attachment, Operation } from '@app/platform';
import { Controller, Post, Res } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, ApiTags, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Edition } from '../../application/editions';
import { PreviewBook } from '../../application/preview-book';
import { ApiSubmissionBody } from './api-bodies';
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
  @ApiSubmissionBody('preview')
  @Operation('PreviewBook', 'Make the EPUB that a submit would, and publish nothing')
  @ApiOkResponse({
    content: {
      [EPUB_TYPE]: { schema: { type: 'string', format: 'binary' } },
      'application/json': { schema: { $ref: getSchemaPath(PreviewAnswer) } },
    },
  })
  async preview(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const wantsJson = request.headers.accept?.includes('application/json') ?? false;
    const gone = new AbortController();
    reply.raw.once('close', () => gone.abort());
    if (request.socket.destroyed) gone.abort();
    try {
      const edition = await this.previewBook.admit(request.caller, () =>
        this.reader.read(request, 'preview', (submission) => {
          // The bare EPUB has no place for a paperback, so none is made.
          const changes = wantsJson ? submission.changes : { ...submission.changes, print: null };
          return this.previewBook.execute(request.caller, { ...submission, changes }, gone.signal);
        }),
      );
      reply.status(200).header('vary', 'accept');
      if (wantsJson) return void reply.send(previewAnswer(edition));
      const name = attachment(edition.content.title, 'epub');
      reply
        .type(EPUB_TYPE)
        .header('content-disposition', name)
        .send(asBuffer(edition.converted.epub));
    } catch (error) {
      if (!gone.signal.aborted) throw error;
    }
  }
}

function previewAnswer({ converted: { report, epub }, paperback }: Edition): PreviewAnswer {
  const base64 = (bytes: Uint8Array): string => asBuffer(bytes).toString('base64');
  const print = paperback && {
    interior: base64(paperback.interior),
    cover: base64(paperback.cover),
  };
  return { report, epub: base64(epub), print };
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
