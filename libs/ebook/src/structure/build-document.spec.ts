import { readMarkdown } from '../read/markdown/read-markdown';
import { sketch } from '../testing/sketch';

/** Each argument is a block of Markdown. */
const read = (...blocks: string[]) =>
  sketch((context) => readMarkdown(blocks.join('\n\n'), context));
const TEXT = 'Some text.';

describe('the outline of a manuscript with headings', () => {
  it('nests sections in chapters, and chapters in parts', () => {
    expect(
      read(
        '# Part One',
        '## Chapter 1: *The* Quay',
        TEXT,
        '### Dawn',
        TEXT,
        '# Part Two',
        '# Chapter 2',
        TEXT,
      ).outline,
    ).toEqual([
      'part [Part One]',
      '  chapter [Chapter 1:] emphasis(The) Quay',
      '    subsection Dawn',
      'part [Part Two]',
      '  chapter [Chapter 2]',
    ]);
  });

  it('joins a number to the title under it, but not to the first of several sections', () => {
    expect(
      read('# Chapter 1', '---', '## Quay', TEXT, '# Chapter 2', '## Dawn', TEXT, '## Dusk', TEXT)
        .outline,
    ).toEqual([
      'chapter [Chapter 1] Quay',
      'chapter [Chapter 2]',
      '  subsection Dawn',
      '  subsection Dusk',
    ]);
  });

  it('keeps the lines of a title page out of the navigation', () => {
    expect(
      read(
        '# Ferry',
        '### A Tale',
        '## By Ann Lee',
        '## Contents',
        TEXT,
        '### Quay',
        TEXT,
        '### Water',
        TEXT,
      ),
    ).toMatchObject({
      metadata: { title: 'Ferry', subtitle: 'A Tale', author: 'Ann Lee' },
      outline: ['frontmatter Contents', 'chapter Quay', 'chapter Water'],
      blocks: [TEXT, TEXT, TEXT],
    });
  });

  it.each(['By the River', 'By Candlelight'])(
    'takes "%s" over its own text for a chapter',
    (title) => {
      expect(read('# Ferry', `## ${title}`, TEXT, '## Water', TEXT)).toMatchObject({
        metadata: expect.not.objectContaining({ author: expect.anything() }),
        outline: [`chapter ${title}`, 'chapter Water'],
      });
    },
  );

  it('does not take an opening sentence for a byline', () => {
    const { metadata, blocks } = read('# Quay', 'By Monday, Tom had gone.', '# Water', TEXT);
    expect([metadata, blocks[0]]).toEqual([{}, 'By Monday, Tom had gone.']);
  });

  it('does not take a lone chapter for the title', () => {
    expect(read('# Chapter 4', TEXT, '## Dawn', TEXT).metadata).toEqual({});
  });

  it('tells front matter from back matter by its place', () => {
    expect(
      read('# Acknowledgements', TEXT, '# Quay', TEXT, '# About the Author', TEXT).outline,
    ).toEqual(['frontmatter Acknowledgements', 'chapter Quay', 'backmatter About the Author']);
  });

  it("sets Project Gutenberg's header and licence apart", () => {
    const mark = (word: string) =>
      `\\*\\*\\* ${word} OF THE PROJECT GUTENBERG EBOOK FERRY \\*\\*\\*`;
    const { outline, metadata } = read(
      '## An eBook',
      mark('START'),
      '# Ferry',
      '## Quay',
      TEXT,
      mark('END'),
      '## Terms',
      TEXT,
    );
    expect([metadata.title, outline]).toEqual([
      'Ferry',
      [
        'frontmatter Project Gutenberg Notice',
        'chapter Quay',
        'backmatter Project Gutenberg License',
      ],
    ]);
  });
});
