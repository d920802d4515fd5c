import { eventually } from '@test/eventually';
import { RelatedIndex } from '../domain/related/related-index';
import { aBook, idsOf, prose, SUBJECTS } from '../testing/books';
import { indexKinds } from '../testing/cluster';
import { useInstance } from '../testing/instance';

const sea = prose(SUBJECTS.sea);
const kitchen = prose(SUBJECTS.kitchen);

describe.each(indexKinds)('related books %s', (kind) => {
  const instance = useInstance(kind);
  async function related(book, ...others) {
    await instance.add(book, ...others);
    return idsOf(await instance.related(book, 20));
  }

  it('go by subject before genre', async () => {
    const others = [aBook('stew', { text: kitchen }), aBook('log', { text: sea, genre: 'TRAVEL' })];

    expect(await related(aBook('voyage', { text: sea }), ...others)).toEqual(['log', 'stew']);
  });

  it.each(['title', 'description'])('go by the %s too', async (field) => {
    const others = [aBook('stew', { text: kitchen }), aBook('log', { text: sea })];

    expect((await related(aBook('voyage', { [field]: 'Harpoon and anchor' }), ...others))[0]).toBe(
      'log',
    );
  });

  it('go by subject in Chinese', async () => {
    const [book, ...others] = Object.entries({
      voyage: '水手驾驶帆船出海捕鲸，遇见风暴。',
      stew: '厨师用面粉和黄油烤面包。',
      log: '风暴过后，帆船上的水手继续捕鲸。',
    }).map(([id, text]) => aBook(id, { text, language: 'zh' }));

    expect(await related(book, ...others)).toEqual(['log', 'stew']);
  });

  it('prefer a short book on the subject to a novel that touches on everything', async () => {
    const novel = aBook('novel', { text: prose(Object.values(SUBJECTS).join(' '), 3000) });

    expect(
      (await related(aBook('voyage', { text: sea }), novel, aBook('log', { text: sea })))[0],
    ).toBe('log');
  });

  it.each([1, 400])("are not decided by characters' names, in %d paragraphs", async (times) => {
    const cast =
      'Then Odile met Barnaby, Quentin, Marisol, Tobias and Henrietta. Odile left Barnaby. ';
    const book = aBook('voyage', { text: (cast + cast + sea).repeat(times) });
    const namesake = aBook('namesake', { text: (cast + cast + kitchen).repeat(times) });
    const log = aBook('log', {
      text: prose('whale harpoon mast anchor rigging penguin ice', times),
    });

    expect(await related(book, namesake, log)).toEqual(['log', 'namesake']);
  });

  it('are not decided by a licence', async () => {
    const licence = `This ebook is licensed for personal enjoyment only, and may not be resold.
      No part may be reproduced, stored or transmitted by electronic or mechanical means. `.repeat(
      20,
    );
    const others = [aBook('stew', { text: licence + kitchen }), aBook('log', { text: sea })];

    expect(await related(aBook('voyage', { text: licence + sea }), ...others)).toEqual([
      'log',
      'stew',
    ]);
  });

  it("put the book's language first, whatever its region", async () => {
    const french = Array.from({ length: 90 }, (_, n) =>
      aBook(`fr${n}`, { text: sea, language: 'fr' }),
    );
    const stew = aBook('stew', { text: kitchen, language: 'en-GB', genre: 'COOKING' });

    expect((await related(aBook('voyage', { text: sea }), ...french, stew))[0]).toBe('stew');
  });

  it('name no author twice while others can fill the places', async () => {
    const prolific = Array.from({ length: 90 }, (_, n) =>
      aBook(`sea${n}`, { text: sea, author: n % 2 ? 'Zoë Marsh' : 'ZOE MARSH' }),
    );

    const found = await related(
      aBook('voyage', { text: sea }),
      aBook('a'),
      aBook('b'),
      ...prolific,
    );

    expect(found.slice(0, 4).map((id) => id.replace(/\d+/, ''))).toEqual(['sea', 'a', 'b', 'sea']);
  });

  it('do not take all unknown authors for one', async () => {
    const unknown = ['a', 'b'].map((id) => aBook(id, { text: sea, author: 'Unknown' }));

    expect((await related(aBook('voyage', { text: sea }), aBook('stew'), ...unknown))[2]).toBe(
      'stew',
    );
  });

  it('offer the next volume of a series, and another edition last', async () => {
    const volume = (id, title) => aBook(id, { title, text: sea, author: 'Zoë Marsh' });
    const others = [
      volume('edition', 'Tides #2'),
      volume('1', 'Tides, #1'),
      volume('3', 'Tides, #3'),
    ];

    expect(await related(volume('2', 'Tides, #2'), ...others)).toEqual(['3', '1', 'edition']);
  });

  it('follow an update and a removal', async () => {
    const book = aBook('voyage', { text: sea });
    const ranking = () => instance.app.get(RelatedIndex).relatedTo(book, 3);
    expect(
      await related(book, aBook('a', { text: prose('whale mast') }), aBook('b'), aBook('c')),
    ).toHaveLength(3);

    await instance.remove({ bookId: 'c' });
    await instance.add(aBook('b', { text: sea }));

    await eventually(async () =>
      expect(await ranking()).toMatchObject([{ bookId: 'b', version: 2 }, { bookId: 'a' }]),
    );
  });

  it('leave out removed books, and fill their places, before the index has heard of it', async () => {
    const book = aBook('voyage', { text: sea });
    const logs = Array.from({ length: 50 }, (_, n) => aBook(`log ${n}`, { text: sea }));
    await related(book, ...logs, ...[...'abc'].map((id) => aBook(id, { text: kitchen })));

    for (const log of logs) await instance.remove(log);

    expect(idsOf(await instance.related(book)).sort()).toEqual(['a', 'b', 'c']);
  });

  it('are found for a version that the index does not have yet', async () => {
    await instance.add(
      aBook('voyage', { text: kitchen }),
      aBook('stew', { text: kitchen }),
      aBook('log', { text: sea }),
    );

    expect(idsOf(await instance.related(aBook('voyage', { version: 2, text: sea })))).toEqual([
      'log',
      'stew',
    ]);
  });

  it('come from one author if there is no other', async () => {
    const [book, ...others] = Array.from({ length: 45 }, (_, n) =>
      aBook(`sea ${n}`, { text: sea, author: 'Zoë Marsh' }),
    );

    expect(new Set(await related(book, ...others)).size).toBe(20);
  });

  it('need have no word in common, once topics are learnt', async () => {
    const wordsOf = (subject, numbers) =>
      numbers.map((number) => `s${subject}w${number}`).join(' ');
    // Eight authors on each of 64 subjects. Each leaves out another of the subject's words.
    const catalog = Array.from({ length: 64 * 8 }, (_, n) =>
      aBook(`s${n >> 3} ${n}`, {
        title: '-',
        text: wordsOf(n >> 3, [0, 1, 2, 3, 4, 5, 6, 7].toSpliced(n % 8, 1)),
      }),
    );
    const book = aBook('voyage', { text: wordsOf(5, [0, 1, 2]) });
    const kindred = aBook('kindred', { text: wordsOf(5, [3, 4, 5]) });

    const found = await related(
      book,
      aBook('stranger', { text: wordsOf(6, [3, 4, 5]) }),
      kindred,
      ...catalog,
    );

    expect(found.slice(0, 9)).toContain('kindred');
  });
});
