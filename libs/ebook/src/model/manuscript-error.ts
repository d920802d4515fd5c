export type RefusalCode =
  | 'UNSUPPORTED_FORMAT'
  | 'DAMAGED'
  | 'PROTECTED'
  | 'UNSAFE'
  | 'EMPTY'
  | 'OVER_LIMIT'
  | 'MISSING_METADATA'
  | 'BAD_COVER'
  | 'UNPRINTABLE';

/** A fault of the input that no retry will fix. The message is written for the author. */
export class ManuscriptError extends Error {
  override readonly name = 'ManuscriptError';

  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
  }
}
