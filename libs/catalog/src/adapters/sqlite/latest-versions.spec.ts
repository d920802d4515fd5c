import { LatestVersions } from './latest-versions';

describe('the cache of latest versions', () => {
  const content = JSON.stringify({ text: 'x'.repeat(100_000) });
  const newCache = () => new LatestVersions(() => ({ inactive: 0, removals: 0, content }));

  it('keeps an opened book, and not a listed one, through a long search', () => {
    const cache = newCache();
    const [opened, listed] = [cache.opened('a', 1), cache.listed('b', 1)];

    for (let n = 0; n < 300; n++) cache.listed(`found ${n}`, 1);

    expect(cache.listed('a', 1)).toBe(opened);
    expect(cache.listed('b', 1)).not.toBe(listed);
  });

  it('hands out one object for a book until the stamp moves', () => {
    const cache = newCache();
    const book = cache.listed('a', 1);

    expect(cache.opened('a', 1)).toBe(book);
    expect(cache.opened('a', 2)).not.toBe(book);
  });
});
