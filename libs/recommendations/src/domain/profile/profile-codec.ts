import type { BookProfile } from './book-profile';

/** Covers the layout below, and how words are folded, stemmed and hashed into terms. */
const FORMAT = 1;
const HEADER_BYTES = 3;

/** This format calls the words of the description `keywords`. */
type StoredFields = Omit<BookProfile, 'terms' | 'descriptionWords'> & { keywords: string };

/** The format (1 byte), the number of terms (2), the terms (4 each), and the rest as JSON. */
export function encodeProfile({ terms, descriptionWords, ...rest }: BookProfile): Buffer {
  const fields: StoredFields = { ...rest, keywords: descriptionWords };
  const numbers = Buffer.alloc(HEADER_BYTES + terms.byteLength);
  numbers.writeUInt8(FORMAT);
  numbers.writeUInt16LE(terms.length, 1);
  terms.forEach((term, index) => numbers.writeUInt32LE(term, HEADER_BYTES + index * 4));
  return Buffer.concat([numbers, Buffer.from(JSON.stringify(fields))]);
}

/** Nothing for another release's format, so that one such profile does not stop the feed. */
export function decodeProfile(stored: Uint8Array | null | undefined): BookProfile | undefined {
  if (stored?.[0] !== FORMAT) return undefined;
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.byteLength);
  const terms = new Uint32Array(bytes.readUInt16LE(1));
  for (let index = 0; index < terms.length; index++) {
    terms[index] = bytes.readUInt32LE(HEADER_BYTES + index * 4);
  }
  const json = bytes.toString('utf8', HEADER_BYTES + terms.byteLength);
  const { keywords, ...rest } = JSON.parse(json) as StoredFields;
  return Object.assign(rest, { descriptionWords: keywords, terms });
}
