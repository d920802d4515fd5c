import { ServiceError } from '@app/platform';

export class PublishingStatusNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  constructor(publishingRecordId: string) {
    super(`No publishing status found for id: ${publishingRecordId}`);
  }
}

export class IdempotencyConflictException extends ServiceError {
  readonly kind = 'conflict';

  constructor() {
    super('This Idempotency-Key was first used with other content');
  }
}
