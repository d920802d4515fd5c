const PATH = /(?<=^|[\s'"`(=])(?:file:\/\/|[A-Za-z]:|\.{1,2})?(?:[\\/][^\s'"`\\/():]+){2,}/g;

/** Duck-typed, because an error from another thread or realm is no `instanceof Error`. */
export function errorField(error: unknown, field: 'name' | 'message' | 'code'): string | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  const value = (error as Record<string, unknown>)[field];
  return typeof value === 'string' && value ? value : undefined;
}

/** An error's first line without file paths: fit for a user to see. */
export function describeError(error: unknown): string {
  const message = errorField(error, 'message') ?? errorField(error, 'code') ?? String(error);
  return message.split('\n')[0].replace(PATH, '<file>');
}
