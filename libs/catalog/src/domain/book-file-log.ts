/**
 * Files written for a book that no version may ever name: those of a failed update, or of a draft
 * that was changed or deleted. Erasure finds them here. Being logged keeps no file from cleaning.
 */
export abstract class BookFileLog {
  /** To be called before the files are written, or as soon after as the book's id is known. */
  abstract add(bookId: string, keys: readonly string[]): Promise<void>;

  /** Hands each logged key to `erase`, and forgets those for which it resolved. */
  abstract drain(bookId: string, erase: (key: string) => Promise<void>): Promise<void>;
}
