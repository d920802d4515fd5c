import type { IndexedBook } from './indexed-book';

/**
 * Picks from books that are in order of score: those in the reader's language first, and within
 * each of the two groups every author once before any author again.
 */
export function arrange(
  byScore: readonly IndexedBook[],
  language: string,
  limit: number,
): IndexedBook[] {
  const picked = new Set<IndexedBook>();
  const appearances = new Map<string, number>();
  for (const inOwnLanguage of [true, false]) {
    const group = byScore.filter(({ author }) => (author.language === language) === inOwnLanguage);
    const wanted = Math.min(picked.size + group.length, limit);
    for (let turn = 0; picked.size < wanted; turn++) {
      for (const book of group) {
        const author = book.author.key;
        if ((appearances.get(author) ?? 0) > turn || picked.has(book)) continue;
        appearances.set(author, turn + 1);
        if (picked.add(book).size === wanted) break;
      }
    }
  }
  return [...picked];
}
