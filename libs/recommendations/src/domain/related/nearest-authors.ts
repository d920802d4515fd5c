import { TopK } from '../top-k';
import type { AuthorBooks } from './indexed-book';
import type { SimilarityScorer } from './similarity-scorer';
import type { TopicSpace } from './topic-space';

/** More than any estimate or score can outweigh. */
const OWN_LANGUAGE = 1000;
const SHORTLISTED_PER_PLACE = 4;

/** The authors whose books are worth scoring, those in the reader's language before any other. */
export function nearestAuthors(
  scorer: SimilarityScorer,
  space: TopicSpace | undefined,
  authors: readonly AuthorBooks[],
  wanted: number,
): AuthorBooks[] {
  const { book, topics } = scorer;
  const forLanguage = ({ language }: AuthorBooks): number =>
    language === book.author.language ? OWN_LANGUAGE : 0;
  const estimates =
    topics && space
      ? space.estimateAuthors(topics.ofAuthor)
      : authors.map(({ books }) => Number(books.at(-1)?.genre === book.genre));
  const shortlist = new TopK(wanted * SHORTLISTED_PER_PLACE);
  for (let slot = 0; slot < authors.length; slot++) {
    if (estimates[slot] + OWN_LANGUAGE <= shortlist.floor) continue;
    const author = authors[slot];
    if (author.books.length > 0) shortlist.offer(slot, estimates[slot] + forLanguage(author));
  }
  const best = new TopK(wanted);
  for (const slot of shortlist.bestFirst) {
    best.offer(slot, scorer.forAuthor(authors[slot]) + forLanguage(authors[slot]));
  }
  return best.bestFirst.map((slot) => authors[slot]);
}
