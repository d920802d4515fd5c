import { isForm, ScratchSpace, Settings, ValidationException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { encodingFor, type Submission } from '../../application/submission';
import { interpretSubmission, type SubmissionMode } from './interpret-submission';
import { readForm } from './read-form';

const MAX_KEY_LENGTH = 255;

/** Turns a JSON body or a multipart form into a Submission, or names every field at fault. */
@Injectable()
export class SubmissionReader {
  constructor(
    private readonly scratch: ScratchSpace,
    private readonly settings: Settings,
  ) {}

  /** The submission's files last until `use` has ended. */
  read<Result>(
    request: FastifyRequest,
    mode: SubmissionMode,
    use: (submission: Submission) => Promise<Result>,
  ): Promise<Result> {
    const { limits } = this.settings;
    return this.scratch.use(async (scratch) => {
      // A function of its own, so that the text is out of reach while `use` waits its turn.
      const receive = async (): Promise<Submission> => {
        const form = isForm(request) ? await readForm(request, scratch, limits) : takeJson(request);
        const submission = interpretSubmission(form, { mode, isForm: isForm(request), limits });
        const { text, ...rest } = submission;
        if (mode !== 'preview' || text === undefined) return submission;
        const encoding = encodingFor(text);
        const held = await scratch.receive([Buffer.from(text, encoding)]);
        return { ...rest, manuscript: { ...held, encoding } };
      };
      return use(await receive());
    });
  }
}

export function idempotencyKeyOf({ headers }: FastifyRequest): string | undefined {
  const key = String(headers['idempotency-key'] ?? '');
  if (key.length <= MAX_KEY_LENGTH) return key || undefined;
  const field = 'Idempotency-Key';
  throw ValidationException.of(field, `${field} may be ${MAX_KEY_LENGTH} characters at most`);
}

/** Empties the body, which the framework would otherwise hold until the answer is sent. */
function takeJson({ body = {} }: FastifyRequest): {
  fields: Record<string, unknown>;
  files: object;
} {
  if (typeof body !== 'object' || !body || Array.isArray(body)) {
    throw ValidationException.of('body', 'body must be a JSON object');
  }
  const fields = { ...body };
  delete (body as { text?: unknown }).text;
  return { fields, files: {} };
}
