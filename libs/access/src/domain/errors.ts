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
