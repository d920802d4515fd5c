import fc from 'fast-check';
import { aBook, idsOf, indexOf, put } from '../../testing/books';

const titled = (title: string, fields = {}) => aBook(title, { author: 'Ann Lee', ...fields });
const find = (text: string, ...books) => idsOf(indexOf(...books).search.search(text, {}, 10));

describe('search', () => {
  const books = [
    titled('Les Étoiles Perdues', { author: "Søren O'Hara", subtitle: 'A Memoir' }),
    titled('The Lighthouse Keeper', { author: 'J.R. Straße', description: 'Gulls, and a storm.' }),
    titled('Salt & <Pepper>'),
    titled("The Ferryman's Daughter"),
    titled('Зелёный берег'),
    titled('海边的灯塔', { author: '林小雨', description: '一个关于守望的故事' }),
    titled('夜のカフェで待つ'),
    titled('?!'),
  ];

  it.each([
    ['ETOILES', 'Les Étoiles Perdues'],
    ['e\u0301toiles', 'Les Étoiles Perdues'],
    ['soren ohara', 'Les Étoiles Perdues'],
    ['o’hara', 'Les Étoiles Perdues'],
    ['memoir', 'Les Étoiles Perdues'],
    ['jr strasse', 'The Lighthouse Keeper'],
    ['gulls keeper', 'The Lighthouse Keeper'],
    ['lighth k', 'The Lighthouse Keeper'],
    ['lihgthouse', 'The Lighthouse Keeper'],
    ['ilghthouse', 'The Lighthouse Keeper'],
    ['ighthouse', 'The Lighthouse Keeper'],
    ['lighthousse', 'The Lighthouse Keeper'],
    ['teh keeber', 'The Lighthouse Keeper'],
    ['strom', 'The Lighthouse Keeper'],
    ['"salt" AND (pepper*)', 'Salt & <Pepper>'],
    ['-salt', 'Salt & <Pepper>'],
    ['ferrymans daughter', "The Ferryman's Daughter"],
    ['ЗЕЛЕНЫЙ', 'Зелёный берег'],
    ['灯塔', '海边的灯塔'],
    ['塔', '海边的灯塔'],
    ['小雨 守望', '海边的灯塔'],
    ['ｶﾌｪ', '夜のカフェで待つ'],
    ['かふぇで', '夜のカフェで待つ'],
    ['?!', '?!'],
  ])('for %s finds only %s', (text, title) => {
    expect(find(text, ...books)).toEqual([title]);
  });

  it.each(['lihgthuose', 'salt OR keeper', 'title:salt', '"', '*', '塔灯', 'constructor'])(
    'for %s finds nothing',
    (text) => expect(find(text, ...books)).toEqual([]),
  );

  it('ranks an exact title, then the rest of the titles, authors, prefixes and descriptions', () => {
    const ranked = [
      titled('Winter'),
      titled('Winter (Seasons, #4)'),
      titled('Deep Winter'),
      titled('Winter after Winter after Winter', { description: 'winter' }),
      titled('Thaw', { author: 'Jo Winter' }),
      titled('Wintergreen'),
      titled('Snow', { description: 'A long winter.' }),
    ];

    expect(find('winter', ...ranked.toReversed())).toEqual(idsOf(ranked));
  });

  it('corrects a typo only when no title or author matches as typed', () => {
    const [hunter, hinter] = [titled('Hunter'), titled('Hinter')];
    const described = titled('Moor', { description: 'A hinter of things.' });

    expect(find('hinter', hunter, hinter)).toEqual(['Hinter']);
    expect(find('hinter', hunter, described)).toEqual(['Moor', 'Hunter']);
  });

  it('filters by genre and by the whole name of an author', () => {
    const { search } = indexOf(
      titled('Sea 1', { genre: 'POETRY' }),
      titled('Sea 2'),
      titled('Sea 3', { genre: 'POETRY', author: 'Ann Leeson' }),
    );

    expect(idsOf(search.search('sea', { genre: 'POETRY' }, 10))).toEqual(['Sea 1', 'Sea 3']);
    expect(idsOf(search.search('sea', { author: 'ann lée' }, 10))).toEqual(['Sea 1', 'Sea 2']);
  });

  it('forgets an old title and a removed book', () => {
    const index = indexOf(aBook('a', { title: 'Winter' }), aBook('b', { title: 'Winter' }));
    put(index, aBook('a', { version: 2, title: 'Spring' })).apply({ bookId: 'b' });

    expect(index.search.search('winter', {}, 10)).toEqual([]);
    expect(index.search.search('spring', {}, 10)).toMatchObject([{ bookId: 'a', version: 2 }]);
  });

  it('puts a book first for its own title, whatever that is', () => {
    const title = fc
      .string({ unit: 'grapheme', minLength: 1 })
      .filter((text) => text.trim() !== '');
    fc.assert(
      fc.property(title, (text) => {
        expect(
          find(text, aBook('a', { title: `${text} again` }), aBook('b', { title: text }))[0],
        ).toBe('b');
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it.each(['harbour', 'harbuor'])('pages %s with no skip or repeat while books arrive', (text) => {
    const titles = ['Harbour', 'Old Harbour', 'The Harbour at Night'];
    const first = Array.from({ length: 40 }, (_, n) => aBook(`old ${n}`, { title: titles[n % 3] }));
    first.push(...first.map(({ bookId }) => aBook(`${bookId}b`, { description: text })));
    const index = indexOf(...first);

    const seen: string[] = [];
    for (let page = index.search.search(text, {}, 7); page.length > 0;) {
      seen.push(...idsOf(page));
      put(index, aBook(`new ${seen.length}`, { title: seen.length % 2 ? text : 'Old Harbour' }));
      page = index.search.search(text, {}, 7, page.at(-1));
    }

    expect(seen.filter((id) => id.startsWith('old')).sort()).toEqual(idsOf(first).sort());
    expect(new Set(seen).size).toBe(seen.length);
  });
});
