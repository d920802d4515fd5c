import { termOf } from '../profile/subject-terms';
import type { Steps } from '../steps';
import type { AuthorBooks } from './indexed-book';
import { languagesWithTopics, learnTopics, minBooksWithTerm } from './learn-topics';
import type { ModelData } from './shared-model';
import { TermIndex } from './term-index';
import { rowOf, TOPICS } from './topic-vectors';

/** Keeps the model under 8 MB in an instance's memory. */
const MAX_TERMS = 30_000;

/** Learns the terms' rarities and the topics from a sample of authors, whose terms it renumbers. */
export function* learnModel(sample: readonly AuthorBooks[]): Steps<ModelData> {
  const index = new TermIndex();
  const hashes: number[] = [];
  const authorsPerLanguage = new Map<string, number>();
  for (const { books, language } of sample) {
    authorsPerLanguage.set(language, (authorsPerLanguage.get(language) ?? 0) + 1);
    for (const book of books) {
      const hashed = book.terms;
      book.terms = index.add(index.bookCount, hashed);
      book.terms.forEach((packed, at) => (hashes[termOf(packed)] = termOf(hashed[at])));
    }
    yield;
  }
  const languages = languagesWithTopics(authorsPerLanguage);
  const authors = sample.filter(({ language }) => languages.has(language));
  const topics = yield* learnTopics(authors, index);

  const minBooks = minBooksWithTerm(index);
  const kept = [...hashes.keys()]
    .filter((term) => index.booksWith(term) >= minBooks)
    .sort((a, b) => index.booksWith(b) - index.booksWith(a))
    .slice(0, MAX_TERMS);
  const loadings = new Float32Array(languages.size > 0 ? kept.length * TOPICS : 0);
  kept.forEach((term, row) => {
    const learnt = topics.rows[term];
    if (learnt) loadings.set(rowOf(topics.loadings, learnt - 1), row * TOPICS);
  });
  return {
    languages: [...languages],
    terms: Uint32Array.from(kept, (term) => hashes[term]),
    rarities: Float32Array.from(kept, (term) => index.rarity(term)),
    loadings,
    rarityOfOthers: Math.max(Math.log((index.bookCount + 1) / (minBooks / 2)), 1),
  };
}
