export const ASKED_FOR = 20;
const SCORED = 3;

interface Book {
  bookId: string;
  author: string;
}

/** The share of the first three recommendations by other authors that are among the links. */
export function precisionOf(
  book: Book,
  recommendations: readonly Book[],
  links: readonly string[],
): number {
  const scored = recommendations.filter(({ author }) => author !== book.author).slice(0, SCORED);
  return scored.filter(({ bookId }) => links.includes(bookId)).length / SCORED;
}
