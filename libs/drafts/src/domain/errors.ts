import { ServiceError } from '@app/platform';

export class DraftNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  constructor(draftId: string) {
    super(`No draft found for id: ${draftId}`);
  }
}

export class DraftStateException extends ServiceError {
  readonly kind = 'conflict';
}

export class PreconditionRequiredException extends ServiceError {
  readonly kind = 'precondition-required';

  constructor() {
    super('To approve a draft, send the ETag that it had when you read it, in If-Match');
  }
}
