import { useService } from '@test/app';
import { inside } from '@test/client';
import { storageKinds } from '@test/stores';
import OpdsParser, { AcquisitionFeed, NavigationFeed, OPDSAcquisitionLink } from 'opds-feed-parser';

const SEA =
  'The whaling ship left harbour under sail, and the sailors watched the ocean for a storm.';
const SHELF = [
  { title: 'Harpoon Weather', author: 'Zoë Deckhand', genre: 'ADVENTURE', text: SEA },
  {
    title: 'Bread Alone',
    author: 'A. Baker',
    genre: 'COOKING',
    text: 'Knead the dough with flour and yeast, and bake it.',
  },
  { title: '海边的故事', author: '佚名', genre: 'OTHER', text: '从前有一个渔夫，住在海边。' },
  {
    title: 'Salt & <Pepper> ]]>',
    author: 'O\'Hara "Jr."',
    genre: 'COOKING',
    text: 'Season the soup.',
    description: '<b>Spice</b>\u000b',
  },
  {
    title: 'The Long Voyage',
    author: 'A. Boatswain',
    genre: 'ADVENTURE',
    text: `${SEA} The voyage was long.`,
  },
];
const titles = (books) => books.map(({ title }) => title);

describe.each(storageKinds)('browsing on %s', (kind) => {
  const api = useService(kind);
  const ids = [];
  const listed = async (query) =>
    titles((await api.get(`/books?${new URLSearchParams(query)}`)).body.books);
  const feedAt = async (url, headers?) =>
    new OpdsParser().parse(String((await api.get(url, headers)).bytes));
  const hrefOf = ({ links }, rel) => links.find((link) => link.rel === rel)?.href;

  beforeAll(async () => {
    for (const book of SHELF) ids.push((await api.publish(book)).bookId);
  });

  it('lists newest first, without text, in pages and by filter', async () => {
    const first = (await api.get('/books?limit=3')).body;
    const second = (await api.get(`/books?limit=3&cursor=${first.nextCursor}`)).body;
    expect(titles([...first.books, ...second.books])).toEqual(titles(SHELF).reverse());
    expect([first.books[0].text, second.nextCursor]).toEqual([undefined, undefined]);
    expect(await listed({ genre: 'adventure', q: '' })).toEqual([
      'The Long Voyage',
      'Harpoon Weather',
    ]);
    expect(await listed({ author: 'zoe deckhand' })).toEqual(['Harpoon Weather']);
  });

  it.each([
    'limit=0',
    'limit=101',
    'limit=x',
    'genre=jazz',
    'cursor=nonsense',
    'q=a&cursor=e30',
    'q=a&q=b',
  ])('refuses ?%s', async (query) =>
    expect((await api.get(`/books?${query}`)).body.error).toBe('ValidationException'),
  );

  it.each([
    ['HARP', 0],
    ['zoe', 0],
    ['braed', 1],
    ['故事', 2],
    ['"spice" (', 3],
  ])('finds %s', async (q, index) => expect((await listed({ q }))[0]).toBe(SHELF[index].title));

  it('recommends three other books, the likest first', async () => {
    const { recommendations } = (await api.get(`/books/${ids[0]}`)).body;
    const { bookId, asin, title, author } = await api.book(ids[4]);
    expect(recommendations).toHaveLength(3);
    expect(recommendations[0]).toEqual({ bookId, asin, title, author });
    const all = (await api.get(`/books/${ids[0]}/recommendations?limit=20`)).body.recommendations;
    expect(all.map((each) => each.bookId).sort()).toEqual(ids.slice(1).sort());
  });

  it('lets an OPDS parser of others browse by genre, page, search and download', async () => {
    const start = await feedAt('/opds');
    expect(start).toBeInstanceOf(NavigationFeed);
    const follow = (feed, title) =>
      feedAt(feed.entries.find((entry) => entry.title === title).links[0].href);
    const cooking = await follow(await follow(start, 'Genres'), 'Cooking');
    expect(cooking).toBeInstanceOf(AcquisitionFeed);
    expect(cooking.entries[0]).toMatchObject({
      title: 'Salt & <Pepper> ]]>',
      authors: [{ name: 'O\'Hara "Jr."' }],
    });

    const page = await feedAt('/opds/books?limit=4');
    expect(titles((await feedAt(hrefOf(page, 'next'))).entries)).toEqual(['Harpoon Weather']);

    const [, template] = /template="([^"]+)"/.exec(
      String((await api.get(hrefOf(start, 'search'))).bytes),
    );
    const [found] = (await feedAt(template.replace('{searchTerms}', 'voyage'))).entries;
    const download = found.links.find((link) => link instanceof OPDSAcquisitionLink);
    expect(inside((await api.get(download.href)).bytes)).toContain('The voyage was long.');
    for (const { href, type } of found.links)
      expect((await api.get(href)).headers['content-type']).toBe(type);
  });

  it('writes OPDS links for the address in front of a proxy', async () => {
    const proxy = {
      'x-forwarded-proto': 'https',
      'x-forwarded-host': 'press.example',
      'x-forwarded-prefix': '/shelf',
    };
    const feed = await feedAt('/opds/books', proxy);
    const links = [feed, ...feed.entries].flatMap((part) => part.links);
    expect(links.filter(({ href }) => !href.startsWith('https://press.example/shelf/'))).toEqual(
      [],
    );
  });

  it('shows a removed book nowhere, at once', async () => {
    const places = [
      '/books',
      '/books?q=voyage',
      '/opds/books',
      `/books/${ids[0]}`,
      `/books/${ids[0]}/recommendations`,
    ];
    const shown = () =>
      Promise.all(places.map(async (path) => (await api.get(path)).bytes.includes(ids[4])));
    expect(await shown()).toEqual(places.map(() => true));
    await api.remove(ids[4]);
    expect(await shown()).toEqual(places.map(() => false));
    expect((await api.get(`/books/${ids[0]}`)).body.recommendations).toHaveLength(3);
  });
});
