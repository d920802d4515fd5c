import { type Caller, CurrentCaller } from '@app/access';
import {
  EMPTY_ANSWER,
  ifMatchOf,
  locationOf,
  Operation,
  Settings,
  validQuery,
} from '@app/platform';
import {
  ApiIdempotencyKey,
  ApiSubmissionBody,
  idempotencyKeyOf,
  SubmissionReader,
} from '@app/publishing';
import { Controller, Delete, Get, Param, Patch, Post, Query, Req, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EditDrafts } from '../../application/edit-drafts';
import { ReadDrafts } from '../../application/read-drafts';
import { ApiIfMatch, DRAFT_ANSWER, DraftAnswers } from './draft-answers';
import { DraftsQuery, WaitQuery } from './draft-requests';
import { DraftAcceptedAnswer, DraftsAnswer, draftSummary } from './draft-views';

const ACCEPTED = { type: DraftAcceptedAnswer, description: 'Stored, and being converted' };

@ApiTags('Drafts')
@Controller('drafts')
export class DraftsController {
  constructor(
    private readonly reader: SubmissionReader,
    private readonly edit: EditDrafts,
    private readonly read: ReadDrafts,
    private readonly answers: DraftAnswers,
    private readonly settings: Settings,
  ) {}

  @Post()
  @Operation('CreateDraft', "Convert and keep a book, or a book's next version, unpublished")
  @ApiSubmissionBody('draft')
  @ApiIdempotencyKey()
  @ApiAcceptedResponse(ACCEPTED)
  async create(@CurrentCaller() caller: Caller, @Res() reply: FastifyReply): Promise<void> {
    const key = idempotencyKeyOf(reply.request);
    const draftId = await this.reader.read(reply.request, 'draft', (submission) =>
      this.edit.create(caller, submission, key),
    );
    await this.accepted(reply, draftId);
  }

  @Get()
  @Operation('ListDrafts', "An author's own drafts, or for an editor all, newest first")
  @ApiOkResponse({ type: DraftsAnswer })
  async list(
    @CurrentCaller() caller: Caller,
    @Query(validQuery(DraftsQuery)) query: DraftsQuery,
  ): Promise<DraftsAnswer> {
    const { items, nextCursor } = await this.read.list(caller, query);
    return { drafts: items.map(draftSummary), nextCursor };
  }

  @Get(':draftId')
  @Operation('GetDraft', 'A draft, with its report and what it changes')
  @ApiOkResponse(DRAFT_ANSWER)
  async get(
    @Param('draftId') draftId: string,
    @Query(validQuery(WaitQuery)) { wait }: WaitQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.answers.send(reply, 200, await this.read.get(reply.request.caller, draftId, wait));
  }

  @Patch(':draftId')
  @Operation('PatchDraft', 'Change fields or the manuscript, which voids a review or schedule')
  @ApiSubmissionBody('draft-patch')
  @ApiIfMatch()
  @ApiAcceptedResponse(ACCEPTED)
  async patch(@Param('draftId') draftId: string, @Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const ifMatch = ifMatchOf(request);
    await this.edit.changeable(request.caller, draftId, ifMatch);
    await this.reader.read(request, 'draft-patch', (submission) =>
      this.edit.change(request.caller, draftId, submission, ifMatch),
    );
    await this.accepted(reply, draftId);
  }

  @Delete(':draftId')
  @Operation('DeleteDraft', 'Delete a draft that has not been submitted')
  @ApiIfMatch()
  @ApiOkResponse(EMPTY_ANSWER)
  async delete(@Param('draftId') draftId: string, @Req() request: FastifyRequest): Promise<object> {
    await this.edit.delete(request.caller, draftId, ifMatchOf(request));
    return {};
  }

  private async accepted(reply: FastifyReply, draftId: string): Promise<void> {
    const location = locationOf(reply.request, this.settings, `/drafts/${draftId}`);
    await reply
      .status(202)
      .header('location', location)
      .send({ draftId } satisfies DraftAcceptedAnswer);
  }
}
