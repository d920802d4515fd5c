import { FORMATS, structure } from '../testing/shorthand';

const CHAPTERS = '# Chapter 1|@|# Chapter 2|@|# Chapter 3|@';

it("keeps an interlude of the parts' level among the chapters", () => {
  const first = '## Part One|### Chapter 1|@|## The Log|@|### Chapter 2|@';
  const { contents } = structure('markdown', `${first}|## Part Two|### Chapter 3|@`);
  expect(contents).toBe('Part One [Chapter 1, The Log, Chapter 2], Part Two [Chapter 3]');
});

it.each(['markdown', 'docx'] as const)(
  'puts a sample of the next book at the back, in %s',
  (format) => {
    const { contents } = structure(format, `${CHAPTERS}|# Sneak Peek: Low Tide|# Chapter 1|@`);
    expect(contents).toBe('Chapter 1, Chapter 2, Chapter 3, <Sneak Peek: Low Tide>');
  },
);

it.each(FORMATS)('keeps a content warning in the story, in %s', (format) => {
  const { contents } = structure(format, '@@|Content warning: this scene has a shipwreck|@@');
  expect(contents).toBe('…');
});

it('knows a French prologue with a space before its colon', () => {
  const { contents } = structure('text', 'Prologue : Le Quai|@|Chapitre 1|@|Chapitre 2|@');
  expect(contents).toMatch(/^Prologue.*Le Quai, Chapitre 1/);
});

it('reads once a heading that a tool printed with its number for a title', () => {
  const draft =
    '## Chapter 1: Chapter 1|# Chapter 1: Salt|@|## Chapter 2: Chapter 2|# Chapter 2: Tar|@';
  expect(structure('markdown', draft).contents).toBe('Chapter 1: Salt, Chapter 2: Tar');
});
