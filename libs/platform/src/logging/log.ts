export type LogFields = Record<string, unknown>;

/** Fields hold ids, numbers and errors (as `err`): never a key or a book's text. */
export abstract class Log {
  abstract debug(fields: LogFields, message: string): void;
  abstract info(fields: LogFields, message: string): void;
  abstract warn(fields: LogFields, message: string): void;
  abstract error(fields: LogFields, message: string): void;
}
