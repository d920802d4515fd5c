import type { ShelvedBook } from './shelved-book';

/**
 * Puts books that are in order of merit into the order for a reader: those in the reader's
 * language first, and within each group every author once before any author again.
 */
export function arrange(byMerit: readonly ShelvedBook[], language: string): ShelvedBook[] {
  const appearances = new Map<string, number>();
  const inTurns = (books: ShelvedBook[]): ShelvedBook[] => {
    const turns: ShelvedBook[][] = [];
    for (const book of books) {
      const turn = appearances.get(book.oeuvre.author) ?? 0;
      appearances.set(book.oeuvre.author, turn + 1);
      (turns[turn] ??= []).push(book);
    }
    return turns.flat();
  };
  return [
    ...inTurns(byMerit.filter(({ oeuvre }) => oeuvre.language === language)),
    ...inTurns(byMerit.filter(({ oeuvre }) => oeuvre.language !== language)),
  ];
}
