import { ValidationException } from './errors/service-error';

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
}

/** A place in a list that sorts as text: it begins with a digit, and fits a DynamoDB key. */
export function isListPosition(value: unknown): value is string {
  return typeof value === 'string' && /^\d/.test(value) && Buffer.byteLength(value) <= 1024;
}

export function encodeCursor(position: unknown): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function decodeCursor<Position>(
  cursor: string,
  isPosition: (value: unknown) => value is Position,
): Position {
  try {
    const position: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (isPosition(position)) return position;
  } catch {
    // Reported below, like any other cursor that is not ours.
  }
  throw ValidationException.of('cursor', 'cursor must be a nextCursor from the same kind of query');
}
