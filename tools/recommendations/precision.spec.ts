import { precisionOf } from './precision';

const by = (author: string, bookId: string) => ({ author, bookId });

describe('precision@3', () => {
  it("scores the first three that are not by the book's own author", () => {
    const offered = [by('Ann', 'a'), by('Bo', 'b'), by('Cy', 'c'), by('Di', 'd'), by('Ed', 'e')];

    expect(precisionOf(by('Ann', 'own'), offered, ['a', 'd', 'e'])).toBe(1 / 3);
  });

  it('counts an empty place as a miss', () => {
    expect(precisionOf(by('Ann', 'own'), [by('Bo', 'b')], ['b'])).toBe(1 / 3);
  });
});
