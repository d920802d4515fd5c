import { BookFileLog } from '../../domain/book-file-log';

export class MemoryBookFileLog extends BookFileLog {
  private readonly logged = new Map<string, Set<string>>();

  async add(bookId: string, keys: readonly string[]): Promise<void> {
    const known = this.logged.get(bookId) ?? new Set();
    for (const key of keys) known.add(key);
    this.logged.set(bookId, known);
  }

  async drain(bookId: string, erase: (key: string) => Promise<void>): Promise<void> {
    const keys = this.logged.get(bookId) ?? new Set();
    for (const key of keys) {
      await erase(key);
      keys.delete(key);
    }
  }
}
