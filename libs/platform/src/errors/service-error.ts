export type ErrorKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'gone'
  | 'stale'
  | 'precondition-required'
  | 'too-large'
  | 'unsupported'
  | 'range'
  | 'throttled'
  | 'unavailable';

export interface FieldError {
  field: string;
  message: string;
}

/** An error meant for the caller: its class name and message are shown as they are. */
export abstract class ServiceError extends Error {
  abstract readonly kind: ErrorKind;
  readonly fields?: FieldError[];
  readonly retryAfterSeconds?: number;

  constructor(message: string) {
    super(message);
    this.name = new.target.name;
  }
}

export class ValidationException extends ServiceError {
  readonly kind = 'invalid';

  constructor(override readonly fields: FieldError[]) {
    super(fields.map(({ message }) => message).join('; '));
  }

  static of(field: string, message: string): ValidationException {
    return new ValidationException([{ field, message }]);
  }
}

export class PreconditionFailedException extends ServiceError {
  readonly kind = 'stale';
}

export class PayloadTooLargeException extends ServiceError {
  readonly kind = 'too-large';

  static over(what: string, limitBytes: number): PayloadTooLargeException {
    return new PayloadTooLargeException(`${what} may be ${limitBytes / 1024 / 1024} MB at most`);
  }
}

export class UnsupportedMediaTypeException extends ServiceError {
  readonly kind = 'unsupported';
}

export class RangeNotSatisfiableException extends ServiceError {
  readonly kind = 'range';
}

export class ServiceUnavailableException extends ServiceError {
  readonly kind = 'unavailable';
  override readonly retryAfterSeconds = 5;
}
