import { FORMATS, structure, structureFile } from '../testing/shorthand';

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

it("keeps the last chapter's introduction in it, as the others are", () => {
  const chapters = ['Salt', 'Tar', 'Oak', 'Rope'].map(
    (name, at) => `Chapter ${at + 1}|@|INTRODUCTION: ${name.toUpperCase()}|@@`,
  );
  const { contents } = structure('docx', chapters.join('|'));
  expect(contents).toBe('Chapter 1, Chapter 2, Chapter 3, Chapter 4');
});

it('takes no list under a colon for the source of an epigraph', () => {
  const note = 'This draft changes two things:|- The Ferry|- The Quay';
  const { contents } = structure('text', `Low Water|by Ann Rook|${note}|${CHAPTERS}`);
  expect(contents).not.toContain('epigraph');
});

it('finds a title in capitals that has no empty line on either side', () => {
  const prose =
    'The tide came in over the flats, and the pilots waited for it on the wall. '.repeat(9);
  const body = Array.from({ length: 4 }, () => prose.trim()).join('\n\n');
  const text = `SALT\n${body}\n\nTAR\n${body}\nOAK\n${body}\n\nROPE\n${body}\n\nCANVAS\n${body}`;
  expect(structureFile('text', text).contents).toBe('SALT, TAR, OAK, ROPE, CANVAS');
});

it('puts a page of content warnings at the front', () => {
  const { contents } = structure('markdown', `# Content Warning: Drowning|@|${CHAPTERS}`);
  expect(contents).toMatch(/^<Content Warning: Drowning>, Chapter 1/);
});
