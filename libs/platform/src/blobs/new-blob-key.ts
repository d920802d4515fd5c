import { randomUUID } from 'node:crypto';

/** Never reused, so a worker that wakes late cannot overwrite what another has committed. */
export function newBlobKey(kind: string): string {
  const id = randomUUID();
  return `${kind}/${id.slice(0, 2)}/${id}`;
}
