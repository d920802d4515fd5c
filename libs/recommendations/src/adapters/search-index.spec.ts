import fc from 'fast-check';
import { SearchIndex } from '../domain/search/search-index';
import { aBook, idsOf } from '../testing/books';
import { indexKinds } from '../testing/cluster';
import { useInstance } from '../testing/instance';

const titled = (title: string, fields = {}) => aBook(title, { author: 'Ann Lee', ...fields });

describe.each(indexKinds)('matching a query %s', (kind) => {
  const instance = useInstance(kind, [beforeAll, afterAll]);
  const books = [
    titled('Les Étoiles Perdues', { author: "Søren O'Hara", subtitle: 'A Memoir' }),
    titled('The Lighthouse Keeper', { author: 'J.R. Straße', description: 'Gulls, and a storm.' }),
    titled('Salt & <Pepper>'),
    titled("The Ferryman's Daughter"),
    titled('Зелёный берег'),
    titled('海边的灯塔', { author: '林小雨', description: '一个关于守望的故事' }),
    titled('夜のカフェで待つ'),
    titled('?!'),
    titled('Winter Crossing', {
      author: 'Ivo Brandt',
      genre: 'SCIENCE_FICTION',
      contributors: [{ name: 'Marguerite Oyelaran', role: 'translator' }],
      keywords: ['icebergs', 'polar night'],
      publisher: 'Quayside Press',
      isbn: '978-0-306-40615-7',
      print: { trim: '6x9', isbn: '0-8044-2957-X' },
    }),
  ];

  beforeAll(() => instance.add(...books));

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
    ['oyelaran', 'Winter Crossing'],
    ['polar icebergs', 'Winter Crossing'],
    ['science fiction', 'Winter Crossing'],
    ['sci-fi', 'Winter Crossing'],
    ['quayside', 'Winter Crossing'],
    ['9780306406157', 'Winter Crossing'],
    ['ISBN 978-0-306-40615-7', 'Winter Crossing'],
    ['0306406152', 'Winter Crossing'],
    ['9780804429573', 'Winter Crossing'],
  ])('for %s finds only %s', async (text, title) => {
    expect(await instance.find(text)).toEqual([title]);
  });

  it.each([
    ...['lihgthuose', 'salt OR keeper', 'title:salt', '"', '*', '塔灯', 'constructor', '/sa.t./ x'],
    ...['{"match_all":{}}', '_exists_:title', '978-0-306-40616-4', '\ud83d', 'x'.repeat(500)],
  ])('for %j finds nothing', async (text) => {
    expect(await instance.find(text)).toEqual([]);
  });

  it('takes a query of very many words', async () => {
    const words = Array.from(
      { length: 200 },
      (_, n) => 'word' + 'abcdefg'[n % 7].repeat(1 + n / 7),
    );

    expect(await instance.find(words.join(' '))).toEqual([]);
  });
});

describe.each(indexKinds)('SearchIndex %s', (kind) => {
  const instance = useInstance(kind);
  /** The index's own answer, before the check against the catalog. */
  const hits = (text, filter = {}) => instance.app.get(SearchIndex).search(text, filter, 10);

  it('ranks an exact title, then the rest of the titles, authors, prefixes and descriptions', async () => {
    const ranked = [
      titled('Winter'),
      titled('Winter (Seasons, #4)'),
      titled('Deep Winter'),
      titled('Winter after Winter after Winter', { description: 'winter' }),
      titled('Thaw', { author: 'Jo Winter' }),
      titled('Wintergreen'),
      titled('Snow', { description: 'A long winter.' }),
    ];
    await instance.add(...ranked.toReversed());

    expect(await instance.find('winter')).toEqual(idsOf(ranked));
  });

  it('corrects a typo only when no title or author matches as typed', async () => {
    await instance.add(titled('Hunter'), titled('Moor', { description: 'A hinter of things.' }));
    expect(await instance.find('hinter')).toEqual(['Moor', 'Hunter']);

    await instance.add(titled('Hinter'));
    expect(await instance.find('hinter')).toEqual(['Hinter', 'Moor']);
  });

  it('filters by genre, series, owner, and the whole name of an author or contributor', async () => {
    await instance.add(
      titled('Sea 1', { genre: 'POETRY', series: 'Tides' }),
      titled('Sea 2', { owner: 'ann', contributors: [{ name: 'Bo Ek', role: 'editor' }] }),
      titled('Sea 3', { genre: 'POETRY', author: 'Ann Leeson' }),
    );
    const found = async (filter) => idsOf(await hits('sea', filter));

    expect(await found({ genre: 'POETRY' })).toEqual(['Sea 1', 'Sea 3']);
    expect(await found({ author: 'ann lée' })).toEqual(['Sea 1', 'Sea 2']);
    expect(await found({ author: 'ann lee', genre: 'POETRY' })).toEqual(['Sea 1']);
    expect(await found({ author: 'Bo Ek' })).toEqual(['Sea 2']);
    expect(await found({ series: 'tides' })).toEqual(['Sea 1']);
    expect(await found({ owner: 'ann' })).toEqual(['Sea 2']);
  });

  it('forgets an old title and a removed book, and finds a restored one', async () => {
    await instance.add(aBook('a', { title: 'Winter' }), aBook('b', { title: 'Winter' }));
    await instance.remove({ bookId: 'b' });
    await instance.add(aBook('a', { title: 'Spring' }));

    expect(await hits('winter')).toEqual([]);
    expect(await hits('spring')).toMatchObject([{ bookId: 'a', version: 2 }]);

    await instance.add(aBook('b', { title: 'Winter' }));
    expect(await hits('winter')).toMatchObject([{ bookId: 'b', version: 2 }]);
  });

  it('puts a book first for its own title, whatever that is', async () => {
    const title = fc
      .string({ unit: 'grapheme', minLength: 1 })
      .filter((text) => text.trim() !== '');
    const titles = fc.sample(title, { seed: 1, numRuns: 150 });
    await instance.add(
      ...titles.flatMap((text, n) => [
        aBook(`${n} a`, { title: `${text} again`, author: `Author ${n}` }),
        aBook(`${n} b`, { title: text, author: `Author ${n}` }),
      ]),
    );

    for (const [n, text] of titles.entries()) {
      expect((await instance.find(text, { author: `Author ${n}` }))[0]).toBe(`${n} b`);
    }
  });

  it.each(['harbour', 'harbuor'])(
    'pages %s with no skip or repeat while books arrive',
    async (text) => {
      const titles = ['Harbour', 'Old Harbour', 'The Harbour at Night'];
      const first = Array.from({ length: 40 }, (_, n) =>
        aBook(`old ${n}`, { title: titles[n % 3] }),
      );
      first.push(...first.map(({ bookId }) => aBook(`${bookId}b`, { description: text })));
      await instance.add(...first);

      const seen: string[] = [];
      let cursor;
      do {
        const page = await instance.search(text, { limit: 7, cursor });
        seen.push(...idsOf(page.items));
        cursor = page.nextCursor;
        await instance.add(
          aBook(`new ${seen.length}`, { title: seen.length % 2 ? text : 'Old Harbour' }),
        );
      } while (cursor);

      expect(seen.filter((id) => id.startsWith('old')).sort()).toEqual(idsOf(first).sort());
      expect(new Set(seen).size).toBe(seen.length);
    },
  );

  it('shows no removed book, and fills its place, before the index has heard of it', async () => {
    await instance.add(...[...'abcd'].map((id) => aBook(id, { title: 'Harbour' })));
    await instance.remove({ bookId: 'a' });

    expect(await instance.find('harbour', { limit: 2 })).toEqual(['b', 'c']);
  });

  it.each(['x', btoa('null'), btoa('{"reading":9,"score":1,"bookId":"a"}')])(
    'refuses the cursor %s',
    async (cursor) => {
      await expect(instance.search('harbour', { cursor })).rejects.toMatchObject({
        kind: 'invalid',
      });
    },
  );
});
