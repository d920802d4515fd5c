import type { ShelvedBook } from './shelved-book';

/**
 * Picks from books that are in order of merit: those in the reader's language first, and within
 * each of the two groups every author once before any author again.
 */
export function arrange(
  byMerit: readonly ShelvedBook[],
  language: string,
  limit: number,
): ShelvedBook[] {
  const picked = new Set<ShelvedBook>();
  const appearances = new Map<string, number>();
  for (const inOwnLanguage of [true, false]) {
    const group = byMerit.filter(({ oeuvre }) => (oeuvre.language === language) === inOwnLanguage);
    const wanted = Math.min(picked.size + group.length, limit);
    for (let turn = 0; picked.size < wanted; turn++) {
      for (const book of group) {
        const { author } = book.oeuvre;
        if ((appearances.get(author) ?? 0) > turn || picked.has(book)) continue;
        appearances.set(author, turn + 1);
        if (picked.add(book).size === wanted) break;
      }
    }
  }
  return [...picked];
}
