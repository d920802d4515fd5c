import { ApiVersionParams, VersionParam, type VersionRef } from '@app/catalog';
import { Log, Operation, ValidationException } from '@app/platform';
import { Controller, Param, Patch, Post, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Submission } from '../../application/submission';
import { SubmitBook } from '../../application/submit-book';
import { ApiIdempotencyKey, ApiPatchBody, ApiSubmitBody } from './api-bodies';
import { AcceptedAnswer } from './publishing-views';
import { SubmissionReader } from './submission-reader';

const MAX_KEY_LENGTH = 255;

@ApiTags('Publishing')
@ApiAcceptedResponse({ type: AcceptedAnswer, description: 'Stored and queued' })
@Controller('books')
export class PublishingController {
  constructor(
    private readonly reader: SubmissionReader,
    private readonly submitBook: SubmitBook,
    private readonly log: Log,
  ) {}

  @Post()
  @Operation('SubmitBookForPublishing', 'Publish a new book, or a new version of one')
  @ApiSubmitBody()
  @ApiIdempotencyKey()
  submit(@Res() reply: FastifyReply): Promise<void> {
    return this.accept(reply, () => this.reader.submit(reply.request));
  }

  @Patch(':bookId')
  @Operation('PatchBook', 'Publish the held manuscript again with other metadata or a cover')
  @ApiPatchBody()
  @ApiIdempotencyKey()
  patch(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    return this.accept(reply, () => this.reader.patch(reply.request, bookId));
  }

  @Post(':bookId/versions/:version/restore')
  @Operation('RestoreVersion', "Publish an earlier version's content as a new version")
  @ApiVersionParams()
  @ApiIdempotencyKey()
  restore(
    @VersionParam() { bookId, version }: VersionRef,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.accept(reply, async () => ({ bookId, restore: version, changes: {} }));
  }

  private async accept(reply: FastifyReply, read: () => Promise<Submission>): Promise<void> {
    const { request } = reply;
    const key = idempotencyKeyOf(request);
    const publishingRecordId = await this.submitBook.execute(request.caller, await read(), key);
    this.log.info({ requestId: request.id, publishingRecordId }, 'Accepted');
    await reply
      .status(202)
      .header('location', `/publishing-status/${publishingRecordId}`)
      .send({ publishingRecordId } satisfies AcceptedAnswer);
  }
}

function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const key = String(headers['idempotency-key'] ?? '');
  if (key.length <= MAX_KEY_LENGTH) return key || undefined;
  const field = 'Idempotency-Key';
  throw ValidationException.of(field, `${field} may be ${MAX_KEY_LENGTH} characters at most`);
}
