import { ifMatchOf, Operation, validBody } from '@app/platform';
import { Body, Controller, Param, Post, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ReviewDrafts } from '../../application/review-drafts';
import { ApiIfMatch, DRAFT_ANSWER, DraftAnswers } from './draft-answers';
import { PublishDraftBody, ReturnDraftBody } from './draft-requests';

@ApiTags('Drafts')
@Controller('drafts/:draftId')
export class ReviewController {
  constructor(
    private readonly review: ReviewDrafts,
    private readonly answers: DraftAnswers,
  ) {}

  @Post('publish')
  @Operation('PublishDraft', 'Publish a draft at once or at a time; under review, ask or approve')
  @ApiBody({ type: PublishDraftBody, required: false })
  @ApiIfMatch()
  @ApiAcceptedResponse({ ...DRAFT_ANSWER, description: 'IN_REVIEW, SCHEDULED or SUBMITTED' })
  async publish(
    @Param('draftId') draftId: string,
    @Body(validBody(PublishDraftBody)) { at }: PublishDraftBody,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const order = { at: at && new Date(at).toISOString(), ifMatch: ifMatchOf(reply.request) };
    await this.answers.send(
      reply,
      202,
      await this.review.publish(reply.request.caller, draftId, order),
    );
  }

  @Post('return')
  @Operation('ReturnDraft', 'Send a draft back, or withdraw it, from review or its schedule')
  @ApiBody({ type: ReturnDraftBody, required: false })
  @ApiIfMatch()
  @ApiOkResponse(DRAFT_ANSWER)
  async return(
    @Param('draftId') draftId: string,
    @Body(validBody(ReturnDraftBody)) { note }: ReturnDraftBody,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const { request } = reply;
    const draft = await this.review.return(
      request.caller,
      draftId,
      note || undefined,
      ifMatchOf(request),
    );
    await this.answers.send(reply, 200, draft);
  }
}
