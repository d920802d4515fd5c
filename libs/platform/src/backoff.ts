/** Doubles from `firstMs` up to `maxMs`, with jitter so that instances do not retry in step. */
export function backoffMs(attempt: number, firstMs: number, maxMs: number): number {
  return Math.min(firstMs * 2 ** attempt, maxMs) * (0.5 + Math.random() / 2);
}
