import { hash, randomUUID } from 'node:crypto';

export interface Checksum {
  size: number;
  /** In hexadecimal. */
  sha256: string;
}

const KEY_WITH_CHECKSUM = /^[\w-]+\/\w\w\/[\w-]{36}\.(\d+)\.([\da-f]{64})$/;
const ANY_KEY = /[a-z-]{1,40}\/\w\w\/[\w-]{36}(\.\d+\.[\da-f]{64})?/g;

/**
 * Never reused, so a worker that wakes late cannot overwrite what another has committed. The
 * checksum goes into the key, so that whatever names a file also says what it must hold.
 */
export function newBlobKey(kind: string, checksum?: Checksum): string {
  const id = randomUUID();
  const key = `${kind}/${id.slice(0, 2)}/${id}`;
  return checksum ? `${key}.${checksum.size}.${checksum.sha256}` : key;
}

/** Undefined for a key of the first release, which recorded none. */
export function checksumInKey(key: string): Checksum | undefined {
  const [, size, sha256] = KEY_WITH_CHECKSUM.exec(key) ?? [];
  return sha256 ? { size: Number(size), sha256 } : undefined;
}

export function checksumOf(bytes: Uint8Array): Checksum {
  return { size: bytes.length, sha256: hash('sha256', bytes) };
}

/** Everything in a text that has the form of a key. */
export function keysIn(text: string): string[] {
  return text.match(ANY_KEY) ?? [];
}

export function kindOfKey(key: string): string {
  return key.split('/', 1)[0];
}
