import { compareChapters } from './findings';

/** "Ebb:x" is a chapter titled Ebb whose content is x. */
const chapters = (list) =>
  list
    .split(' ')
    .map((each) => ({ title: each.split(':')[0], digest: each.split(':')[1], words: 10 }));

describe('compareChapters', () => {
  it.each([
    ['A:1 B:2', 'A:1 B:2', [], [], []],
    ['A:1 B:2 C:3', 'A:1 C:9 D:4', ['D'], ['B'], ['C']],
    ["It's:1", 'IT’S:1', [], [], []],
    ['I:1 II:2 I:3 II:4', 'I:3 II:4', [], ['I', 'II'], []],
    ['A:1 B:2 C:3 D:4', 'D:4 A:1 B:2 C:3', [], [], ['D']],
  ])('%s to %s', (before, after, added, removed, changed) =>
    expect(compareChapters(chapters(before), chapters(after))).toEqual({
      added,
      removed,
      changed,
      wordsBefore: chapters(before).length * 10,
      wordsAfter: chapters(after).length * 10,
    }),
  );
});
