import { createHash, randomUUID } from 'node:crypto';

export function newBookId(): string {
  return `book.${randomUUID()}`;
}

/** Begins with K, so that it is never taken for a store's own number (B…, or an ISBN). */
export function asinFor(bookId: string): string {
  const number = digest(bookId).readBigUInt64BE() % 36n ** 9n;
  return `K${number.toString(36).toUpperCase().padStart(9, '0')}`;
}

/** The identifier of the book's EPUBs and feed entries: the same for every version. */
export function urnFor(bookId: string): string {
  const own = /^book\.([0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12})$/.exec(bookId)?.[1];
  const derived = (): string =>
    digest(bookId)
      .toString('hex')
      .replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
  return `urn:uuid:${own ?? derived()}`;
}

function digest(bookId: string): Buffer {
  return createHash('sha256').update(bookId).digest();
}
