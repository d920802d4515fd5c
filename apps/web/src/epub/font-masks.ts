import type { Bytes } from './archive';
import { resolve } from './paths';
import type { Publication } from './publication';

const IDPF = 'http://www.idpf.org/2008/embedding';
const ADOBE = 'http://ns.adobe.com/pdf/enc#RC';

/** An obfuscated font has its first bytes XORed with a key made from the book's identifier. */
export interface FontMask {
  key: Uint8Array;
  length: number;
}

export async function readFontMasks(book: Publication): Promise<Map<string, FontMask>> {
  const masks = new Map<string, FontMask>();
  for (const entry of book.archive
    .xml('META-INF/encryption.xml')
    .querySelectorAll('EncryptedData')) {
    const file = resolve(entry.querySelector('CipherReference')?.getAttribute('URI') ?? '');
    const algorithm = entry.querySelector('EncryptionMethod')?.getAttribute('Algorithm') ?? '';
    const mask = await maskFor(algorithm, book.identifier);
    if (file && mask) masks.set(file.path, mask);
  }
  return masks;
}

async function maskFor(algorithm: string, identifier: string): Promise<FontMask | undefined> {
  if (algorithm === ADOBE) {
    const pairs = identifier.replace(/^.*:|-/g, '').match(/../g) ?? [];
    return { key: Uint8Array.from(pairs, (pair) => parseInt(pair, 16)), length: 1024 };
  }
  // Browsers offer no digest to a page that came over plain HTTP from another machine.
  if (algorithm !== IDPF || !isSecureContext) return undefined;
  const name = new TextEncoder().encode(identifier.replace(/\s/g, ''));
  return { key: new Uint8Array(await crypto.subtle.digest('SHA-1', name)), length: 1040 };
}

export function unmask(font: Bytes, { key, length }: FontMask): Bytes {
  return font.map((byte, at) => (at < length ? byte ^ key[at % key.length] : byte));
}
