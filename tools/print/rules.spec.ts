import type { Page } from './poppler';
import { coverFaults, interiorFaults } from './rules';

const edition = { trim: '6x9', paper: 'white' } as const;
const word = (left: number) => ({ text: 'tide', left, right: left + 0.2, top: 1, bottom: 1.2 });
const pagesOf = (count: number, left: number): Page[] =>
  Array.from({ length: count }, () => ({ width: 6, height: 9, words: [word(left)] }));

describe('the check of paperbacks', () => {
  it('wants a wider inside margin in a thicker book', () => {
    expect(interiorFaults(pagesOf(150, 0.4), edition)).toEqual([]);
    expect(interiorFaults(pagesOf(152, 0.4), edition)).toEqual([
      '"tide" lies in a margin of page 1',
    ]);
    expect(interiorFaults(pagesOf(152, 5.4), edition)).toEqual([
      '"tide" lies in a margin of page 2',
    ]);
  });

  it('finds an odd count of pages and a wrong size', () => {
    expect(interiorFaults(pagesOf(25, 1), { ...edition, trim: '5x8' })).toHaveLength(2);
  });

  it('finds a spine of the wrong width, or without its text', () => {
    const cover = (width: number, left: number) => [{ width, height: 9.25, words: [word(left)] }];
    expect(coverFaults(cover(12.7004, 6.25), 200, edition)).toEqual([]);
    expect(coverFaults(cover(12.75, 6.25), 200, edition)).toEqual([
      expect.stringContaining('0.450'),
    ]);
    expect(coverFaults(cover(12.7004, 2), 200, edition)).toEqual([
      expect.stringContaining('no text'),
    ]);
  });
});
