import { ValidationException } from './errors/service-error';

export interface Page<Item> {
  items: Item[];
  nextCursor?: string;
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
