import { type TaggedJson, taggedJson } from '@app/platform';
import type { BookWithRecommendations } from '../../application/get-book';
import { stateTagOf } from '../../domain/book-state';
import type { BookVersion } from '../../domain/book-version';
import { bookView, type GetBookAnswer, recommendationView } from './book-views';

/**
 * Serializing and hashing are a large part of the busiest route. A version object never changes,
 * so an answer holds for as long as the catalog hands out the same objects, and goes when they do.
 */
const lastAnswers = new WeakMap<BookVersion, Omit<BookWithRecommendations, 'book'> & TaggedJson>();

export function getBookAnswer({
  book,
  text,
  recommendations,
}: BookWithRecommendations): TaggedJson {
  const last = lastAnswers.get(book);
  if (last && last.text === text && isSameList(last.recommendations, recommendations)) return last;
  const answer: GetBookAnswer = {
    book: bookView(book, text),
    recommendations: recommendations.map(recommendationView),
  };
  const tagged = taggedJson(answer, stateTagOf(book));
  // Text from the blob store has a cache of its own, with a limit.
  if (text === undefined || text === book.text)
    lastAnswers.set(book, { text, recommendations, ...tagged });
  return tagged;
}

function isSameList(a: BookVersion[], b: BookVersion[]): boolean {
  return a.length === b.length && a.every((book, index) => book === b[index]);
}
