import { splitWords } from './words';

describe('splitting words', () => {
  it('treats each character alike in Latin text and beside another script', () => {
    const differing = Array.from(
      { length: 0x2100 },
      (_, code) => `a${String.fromCharCode(code)}b`,
    ).filter((text) => `${splitWords(text).join()},я` !== splitWords(`${text} я`).join());

    expect(differing).toEqual([]);
  });
});
