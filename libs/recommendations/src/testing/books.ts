import type { BookVersion } from '@app/catalog';
import { MemoryIndexes } from '../domain/memory-indexes';
import { profileOf } from '../domain/profile/book-profile';

export const SUBJECTS = {
  sea: 'whale harpoon mast anchor rigging voyage deck sailor gale lighthouse tide compass',
  kitchen: 'butter flour oven simmer garlic dough recipe saucepan pepper roast knead broth',
  space: 'orbit rocket galaxy airlock comet reactor asteroid starship nebula gravity probe hull',
  court: 'verdict jury witness barrister alibi appeal evidence prison testimony oath plea bail',
};

export const prose = (words: string, times = 1) => `They spoke of ${words}. `.repeat(times);

/** Unless it is told otherwise, a book has an author, a title and a text that no other shares. */
export function aBook(bookId: string, fields = {}): BookVersion {
  return {
    bookId,
    version: 1,
    title: bookId,
    author: `Author of ${bookId}`,
    genre: 'ADVENTURE',
    language: 'en',
    asin: 'K000000000',
    text: '',
    inactive: false,
    removals: 0,
    ...fields,
  };
}

export const profileFor = (book: BookVersion) => profileOf(book, Buffer.from(book.text as string));

export function put(index: MemoryIndexes, ...books: BookVersion[]) {
  for (const book of books) index.apply({ bookId: book.bookId, profile: profileFor(book) });
  return index;
}

export const indexOf = (...books: BookVersion[]) => put(new MemoryIndexes(), ...books);

export const idsOf = (books: readonly { bookId: string }[]) => books.map(({ bookId }) => bookId);
