import { Numbering } from './numbering';

describe('Numbering', () => {
  it('finds every number again after growing', () => {
    const numbering = new Numbering();
    const hashes = Array.from({ length: 5000 }, (_, n) => Math.imul(n, 0x9e3779b1) >>> 0);

    const numbers = hashes.map((hash) => numbering.add(hash));

    expect(numbers).toEqual([...hashes.keys()]);
    expect(hashes.map((hash) => numbering.find(hash))).toEqual(numbers);
    expect(numbering.find(1)).toBe(-1);
  });

  it('tells apart two things with one hash', () => {
    const numbering = new Numbering();
    numbering.add(7);
    numbering.add(7);

    expect([0, 1, 2].map((wanted) => numbering.find(7, (n) => n === wanted))).toEqual([0, 1, -1]);
  });
});
