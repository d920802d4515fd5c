import fc from 'fast-check';
import { NumberLists } from './number-lists';

describe('NumberLists', () => {
  it('holds what plain arrays would, however the lists grow between each other', () => {
    const burst = fc.record({ list: fc.nat(20), count: fc.nat(400), first: fc.nat(2 ** 31) });
    fc.assert(
      fc.property(fc.array(burst, { maxLength: 40 }), (bursts) => {
        const lists = new NumberLists();
        const expected = Array.from({ length: 22 }, (): number[] => []);
        for (const { list, count, first } of bursts) {
          for (let value = first; value < first + count; value++) {
            lists.push(list, value);
            expected[list].push(value);
          }
        }
        expect(expected.map((_, list) => [...lists.view(list)])).toEqual(expected);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('keeps lists apart when they fill several pages', () => {
    const lists = new NumberLists();
    for (let value = 0; value < 200_000; value++) lists.push(value % 1000, value);

    const broken = Array.from({ length: 1000 }, (_, list) => list).filter(
      (list) =>
        lists.length(list) !== 200 || lists.view(list).some((v, at) => v !== at * 1000 + list),
    );
    expect(broken).toEqual([]);
  });
});
