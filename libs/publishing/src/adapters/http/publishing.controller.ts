import { assertMayPublishDirectly } from '@app/access';
import { ApiIfMatch, ApiVersionParams, VersionParam, type VersionRef } from '@app/catalog';
import { ifMatchOf, locationOf, Log, Operation, Settings } from '@app/platform';
import { Controller, Param, Patch, Post, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import type { Submission } from '../../application/submission';
import { SubmitBook } from '../../application/submit-book';
import { ApiIdempotencyKey, ApiSubmissionBody } from './api-bodies';
import { AcceptedAnswer } from './publishing-views';
import { idempotencyKeyOf, SubmissionReader } from './submission-reader';

type Submit = (submission: Submission) => Promise<string>;

@ApiTags('Publishing')
@ApiAcceptedResponse({ type: AcceptedAnswer, description: 'Stored and queued' })
@Controller('books')
export class PublishingController {
  constructor(
    private readonly reader: SubmissionReader,
    private readonly submitBook: SubmitBook,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  @Post()
  @ApiSubmissionBody('submit')
  @Operation('SubmitBookForPublishing', 'Publish a new book, or a new version of one')
  @ApiIdempotencyKey()
  @ApiIfMatch()
  submit(@Res() reply: FastifyReply): Promise<void> {
    return this.accept(reply, (submit) => this.reader.read(reply.request, 'submit', submit));
  }

  @Patch(':bookId')
  @ApiSubmissionBody('patch')
  @Operation('PatchBook', 'Publish the held manuscript again with other fields or a cover')
  @ApiIdempotencyKey()
  @ApiIfMatch()
  patch(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    return this.accept(reply, (submit) =>
      this.reader.read(reply.request, 'patch', (submission) => submit({ ...submission, bookId })),
    );
  }

  @Post(':bookId/versions/:version/restore')
  @Operation('RestoreVersion', "Publish an earlier version's content as a new version")
  @ApiVersionParams()
  @ApiIdempotencyKey()
  @ApiIfMatch()
  restore(
    @VersionParam() { bookId, version }: VersionRef,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.accept(reply, (submit) => submit({ bookId, restore: version, changes: {} }));
  }

  private async accept(
    reply: FastifyReply,
    read: (submit: Submit) => Promise<string>,
  ): Promise<void> {
    const { request } = reply;
    assertMayPublishDirectly(request.caller, this.settings);
    const options = { idempotencyKey: idempotencyKeyOf(request), ifMatch: ifMatchOf(request) };
    const publishingRecordId = await read((submission) =>
      this.submitBook.execute(request.caller, submission, options),
    );
    this.log.info({ requestId: request.id, publishingRecordId }, 'Accepted');
    await reply
      .status(202)
      .header(
        'location',
        locationOf(request, this.settings, `/publishing-status/${publishingRecordId}`),
      )
      .send({ publishingRecordId } satisfies AcceptedAnswer);
  }
}
