import fc from 'fast-check';
import { aBook, idsOf, indexOf, prose, put, SUBJECTS } from '../../testing/books';

const sea = prose(SUBJECTS.sea);
const kitchen = prose(SUBJECTS.kitchen);

describe('related books in memory', () => {
  it('follow an update and a removal at once', () => {
    const book = aBook('voyage', { text: sea });
    const index = indexOf(book, aBook('a', { text: prose('whale mast') }), aBook('b'));
    expect(idsOf(index.relatedTo(book, 3))).toEqual(['a', 'b']);

    put(index, aBook('b', { version: 2, text: sea }));
    expect(index.relatedTo(book, 3)).toMatchObject([{ bookId: 'b', version: 2 }, { bookId: 'a' }]);

    index.apply({ bookId: 'b' });
    expect(idsOf(index.relatedTo(book, 3))).toEqual(['a']);
  });

  it('follow changes at once in a large catalog too, where a list is kept', () => {
    const book = aBook('voyage', { text: sea });
    const stews = Array.from({ length: 600 }, (_, n) => aBook(`stew ${n}`, { text: kitchen }));
    const index = indexOf(book, aBook('mast', { text: prose('whale mast') }), ...stews);
    const found = () => idsOf(index.relatedTo(book, 20));
    const before = found();

    put(index, aBook('log', { text: sea }), aBook('journal', { text: sea, language: 'fr' }));
    expect(found()).toEqual(['log', ...before.slice(0, 19)]);

    put(index, aBook('second log', { author: 'Author of log', text: prose('whale mast tide') }));
    expect(found()).toEqual(['log', ...before.slice(0, 19)]);

    index.apply({ bookId: 'log' });
    expect(found().slice(0, 2)).toEqual(['mast', 'second log']);
    expect(found()).toHaveLength(20);
  });

  it('fill every place that the catalog can, with other active books, each once', () => {
    const fields = fc.record({
      author: fc.constantFrom('Ann', 'Bo', 'Cy'),
      language: fc.constantFrom('en', 'fr'),
      text: fc.constantFrom('', sea, kitchen),
    });
    const change = fc.tuple(fc.nat(30).map(String), fc.option(fields));
    fc.assert(
      fc.property(fields, fc.array(change, { maxLength: 80, size: 'max' }), (own, changes) => {
        const book = aBook('book', own);
        const index = indexOf(book);
        for (const [bookId, next] of changes) {
          if (next) put(index, aBook(bookId, next));
          else index.apply({ bookId });
        }
        const active = [...new Map(changes)].filter(([, last]) => last).map(([id]) => id);

        const found = idsOf(index.relatedTo(book, 20));

        expect(new Set(found).size).toBe(Math.min(active.length, 20));
        expect(active).toEqual(expect.arrayContaining(found));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('topics', () => {
  const wordsOf = (subject, numbers) => numbers.map((number) => `s${subject}w${number}`).join(' ');
  /** Eight authors on each of 64 subjects. Each leaves out another of the subject's words. */
  const catalog = Array.from({ length: 64 * 8 }, (_, n) => {
    const numbers = [0, 1, 2, 3, 4, 5, 6, 7].toSpliced(n % 8, 1);
    return aBook(`s${n >> 3} ${n}`, { title: '-', text: wordsOf(n >> 3, numbers) });
  });
  const book = aBook('voyage', { text: wordsOf(5, [0, 1, 2]) });

  it('take in books that come and go while they are learnt', () => {
    const index = indexOf(...catalog, book);
    const learning = index.related.relearnTopics();
    for (let step = 0; !learning.next().done; step++) {
      if (step % 100 > 0) continue;
      index.apply({ bookId: `passing ${step - 100}` });
      put(index, aBook(`passing ${step}`, { text: prose(`${SUBJECTS.court} word${step}`) }));
    }
    put(index, aBook('late', { title: book.title + ' again', text: book.text }));

    const found = idsOf(index.relatedTo(book, 9)).slice(0, 9);

    expect(found.map((id) => id.split(' ')[0])).toEqual(['late', ...Array(8).fill('s5')]);
  });
});
