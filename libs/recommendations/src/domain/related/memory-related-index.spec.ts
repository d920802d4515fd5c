import fc from 'fast-check';
import { aBook, idsOf, indexOf, prose, put, SUBJECTS } from '../../testing/books';

const sea = prose(SUBJECTS.sea);
const kitchen = prose(SUBJECTS.kitchen);
const related = (book, ...others) => idsOf(indexOf(book, ...others).relatedTo(book, 20));

describe('related books', () => {
  it('go by subject before genre', () => {
    const others = [aBook('stew', { text: kitchen }), aBook('log', { text: sea, genre: 'TRAVEL' })];

    expect(related(aBook('voyage', { text: sea }), ...others)).toEqual(['log', 'stew']);
  });

  it.each(['title', 'description'])('go by the %s too', (field) => {
    const others = [aBook('stew', { text: kitchen }), aBook('log', { text: sea })];

    expect(related(aBook('voyage', { [field]: 'Harpoon and anchor' }), ...others)[0]).toBe('log');
  });

  it('go by subject in Chinese', () => {
    const [book, ...others] = Object.entries({
      voyage: '水手驾驶帆船出海捕鲸，遇见风暴。',
      stew: '厨师用面粉和黄油烤面包。',
      log: '风暴过后，帆船上的水手继续捕鲸。',
    }).map(([id, text]) => aBook(id, { text, language: 'zh' }));

    expect(related(book, ...others)).toEqual(['log', 'stew']);
  });

  it('prefer a short book on the subject to a novel that touches on everything', () => {
    const novel = aBook('novel', { text: prose(Object.values(SUBJECTS).join(' '), 3000) });

    expect(related(aBook('voyage', { text: sea }), novel, aBook('log', { text: sea }))[0]).toBe(
      'log',
    );
  });

  it.each([1, 400])("are not decided by characters' names, in %d paragraphs", (times) => {
    const cast =
      'Then Odile met Barnaby, Quentin, Marisol, Tobias and Henrietta. Odile left Barnaby. ';
    const book = aBook('voyage', { text: (cast + cast + sea).repeat(times) });
    const namesake = aBook('namesake', { text: (cast + cast + kitchen).repeat(times) });
    const log = aBook('log', {
      text: prose('whale harpoon mast anchor rigging penguin ice', times),
    });

    expect(related(book, namesake, log)).toEqual(['log', 'namesake']);
  });

  it('are not decided by a licence', () => {
    const licence = `This ebook is licensed for personal enjoyment only, and may not be resold.
      No part may be reproduced, stored or transmitted by electronic or mechanical means. `.repeat(
      20,
    );
    const others = [aBook('stew', { text: licence + kitchen }), aBook('log', { text: sea })];

    expect(related(aBook('voyage', { text: licence + sea }), ...others)).toEqual(['log', 'stew']);
  });

  it("put the book's language first, whatever its region", () => {
    const french = Array.from({ length: 90 }, (_, n) =>
      aBook(`fr${n}`, { text: sea, language: 'fr' }),
    );
    const stew = aBook('stew', { text: kitchen, language: 'en-GB', genre: 'COOKING' });

    expect(related(aBook('voyage', { text: sea }), ...french, stew)[0]).toBe('stew');
  });

  it('name no author twice while others can fill the places', () => {
    const prolific = Array.from({ length: 90 }, (_, n) =>
      aBook(`sea${n}`, { text: sea, author: n % 2 ? 'Zoë Marsh' : 'ZOE MARSH' }),
    );

    const found = related(aBook('voyage', { text: sea }), aBook('a'), aBook('b'), ...prolific);

    expect(found.slice(0, 4).map((id) => id.replace(/\d+/, ''))).toEqual(['sea', 'a', 'b', 'sea']);
  });

  it('do not take all unknown authors for one', () => {
    const unknown = ['a', 'b'].map((id) => aBook(id, { text: sea, author: 'Unknown' }));

    expect(related(aBook('voyage', { text: sea }), aBook('stew'), ...unknown)[2]).toBe('stew');
  });

  it('offer the next volume of a series, and another edition last', () => {
    const volume = (id, title) => aBook(id, { title, text: sea, author: 'Zoë Marsh' });
    const others = [
      volume('edition', 'Tides #2'),
      volume('1', 'Tides, #1'),
      volume('3', 'Tides, #3'),
    ];

    expect(related(volume('2', 'Tides, #2'), ...others)).toEqual(['3', '1', 'edition']);
  });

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

  it('are found for a version that the index does not have yet', () => {
    const index = indexOf(
      ...['voyage', 'stew'].map((id) => aBook(id, { text: kitchen })),
      aBook('log', { text: sea }),
    );

    expect(idsOf(index.relatedTo(aBook('voyage', { version: 2, text: sea }), 3))).toEqual([
      'log',
      'stew',
    ]);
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

  it('relate books that have no word in common', () => {
    const stranger = aBook('stranger', { text: wordsOf(6, [3, 4, 5]) });
    const kindred = aBook('kindred', { text: wordsOf(5, [3, 4, 5]) });
    const index = indexOf(book, stranger, kindred, ...catalog);
    const rest = new Set(idsOf(catalog));
    expect(index.relatedTo(book, 1, rest)[0].bookId).toBe('stranger');

    Array.from(index.related.relearnTopics());

    expect(index.relatedTo(book, 1, rest)[0].bookId).toBe('kindred');
  });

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
