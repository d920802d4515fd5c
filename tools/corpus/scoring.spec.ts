import { strToU8, zipSync } from 'fflate';
import { openEpub } from './open-epub';
import { report } from './report';
import { scoreChapters } from './score-chapters';
import { shareKept, textOfMarkup, wordsOf } from './words';

const filler = (count: number) => Array<string>(count).fill('word');
const entriesAt = (...positions: number[]) =>
  positions.map((position) => ({ position, isBackMatter: false }));

describe('counting words', () => {
  it('takes Chinese by the character, and ignores marks of style', () => {
    expect(wordsOf('_Any_body—渡船')).toEqual(['anybody', '渡', '船']);
    expect(
      wordsOf(textOfMarkup('<head><title>x</title></head><p><em>Any</em>body</p><p>&#233;</p>')),
    ).toEqual(['anybody', 'é']);
  });

  it('does not let other words stand in for lost ones', () => {
    expect(shareKept(['a', 'a', 'b', 'c'], ['a', 'b', 'b', 'd', 'e'])).toBe(0.5);
  });
});

describe('opening an EPUB', () => {
  it('places each contents entry among the words', () => {
    const epub = zipSync({
      'META-INF/container.xml': strToU8('<rootfile full-path="o/p.opf"/>'),
      'o/p.opf': strToU8(
        '<item id="n" href="n.xhtml" properties="nav"/><item id="a" href="a.xhtml"/><itemref idref="n"/><itemref idref="a"/>',
      ),
      'o/n.xhtml': strToU8(
        '<nav epub:type="toc"><a href="a.xhtml">One</a><a href="a.xhtml#x">Two</a></nav>',
      ),
      'o/a.xhtml': strToU8('<p>one two</p><p id="x">three</p>'),
    });
    expect(openEpub(epub)).toEqual({ words: ['one', 'two', 'three'], entries: entriesAt(0, 2) });
  });
});

describe('scoring chapters', () => {
  const words = [...filler(500), 'salt', ...filler(999), 'iron', ...filler(999)];

  it.each([
    ['entries 200 words before the openings', [0, 300, 1300], true],
    ['an entry too early', [500, 1299], false],
    ['an entry after the opening', [500, 1501], false],
    ['three strays', [500, 600, 700, 1500, 2000], true],
    ['four strays', [500, 600, 700, 800, 1500, 2000], false],
  ])('judges %s', (_, positions, isRight) => {
    expect(
      scoreChapters({ words, entries: entriesAt(...positions) }, ['Salt word', 'Iron']).isRight,
    ).toBe(isRight);
  });
});

describe('the report', () => {
  const wrong = {
    file: { path: 'a.txt', file: 'a.txt', title: 'A', chapterOpenings: ['Salt'] },
    faults: [],
    chapters: { labelled: 1, found: 0, stray: 0, isRight: false },
  };

  it('allows one book with wrong chapters, and no fault', () => {
    expect(report([wrong]).lines.at(-1)).toBe('corpus: 2 passed, 0 failed');
    expect(report([wrong, wrong]).lines.at(-1)).toBe('corpus: 2 passed, 1 failed');
    expect(report([{ ...wrong, faults: ['words are missing'] }]).failed).toBe(1);
  });
});
