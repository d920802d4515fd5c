import { ServiceError } from '@app/platform';

export class UnauthorizedException extends ServiceError {
  readonly kind = 'unauthenticated';
}

export class ForbiddenException extends ServiceError {
  readonly kind = 'forbidden';
}

export class TooManyRequestsException extends ServiceError {
  readonly kind = 'throttled';

  constructor(
    perMinute: number,
    override readonly retryAfterSeconds: number,
  ) {
    super(`An account may make ${perMinute} writes a minute`);
  }
}

export class AccountNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  constructor(name: string) {
    super(`No account found for name: ${name}`);
  }
}

export class KeyNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  constructor(name: string) {
    super(`The account ${name} has no key with that id`);
  }
}

export class InvitationNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  constructor() {
    super('This invitation has been used, has expired or never existed. Ask for another.');
  }
}

export class AccountConflictException extends ServiceError {
  readonly kind = 'conflict';
}
