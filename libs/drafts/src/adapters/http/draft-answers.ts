import { StoredFields } from '@app/catalog';
import { Injectable } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ReadDrafts } from '../../application/read-drafts';
import type { Draft } from '../../domain/draft';
import { DraftAnswer, draftSummary } from './draft-views';

export function ApiIfMatch(): MethodDecorator {
  const description = "The draft's ETag: a 412 if it has changed since. Needed to approve one";
  return ApiHeader({ name: 'If-Match', required: false, description });
}

/** The Swagger description of what `DraftAnswers` sends. */
export const DRAFT_ANSWER = {
  type: DraftAnswer,
  headers: { ETag: { description: 'New at every change', schema: { type: 'string' } } },
};

/** Sends a whole draft, with the parts that are stored as files. */
@Injectable()
export class DraftAnswers {
  constructor(
    private readonly read: ReadDrafts,
    private readonly storedFields: StoredFields,
  ) {}

  async send(reply: FastifyReply, status: number, draft: Draft): Promise<void> {
    const [findings, fields] = await Promise.all([
      this.read.findings(draft),
      this.storedFields.of(draft.edition?.content ?? { files: draft.revision }),
    ]);
    const answer: DraftAnswer = { draft: { ...draftSummary(draft), ...fields, ...findings } };
    await reply.status(status).header('etag', answer.draft.etag).send(answer);
  }
}
