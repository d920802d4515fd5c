import fc from 'fast-check';
import { structureFile } from '../../structure/testing/shorthand';
import { allText, book, outline, outlineOf, prose, read } from './testing/manuscripts';

const words = (text: string) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

describe('the title and author', () => {
  it.each([
    [
      'Title: The Ferry|Author: Ann Lee|Language: French||@',
      { title: 'The Ferry', author: 'Ann Lee', language: 'fr' },
    ],
    ['The Ferry||by Ann Lee||@', { title: 'The Ferry', author: 'Ann Lee' }],
    [
      'THE FERRY|A Novel||BY||Ann van Lee||Chapter 1||@',
      { title: 'THE FERRY', subtitle: 'A Novel', author: 'Ann van Lee' },
    ],
    ['The Ferry||@', {}],
    ['Chapter 1||By Monday||@', {}],
    ['The Ferry||By noon it had gone.||@', {}],
    ['@||Title: a thing she never had||@', {}],
  ])('of %j are %j', (sketch, metadata) => {
    expect(read(book(sketch)).metadata).toEqual(metadata);
  });
});

describe('a Project Gutenberg file', () => {
  const text = book(
    'A notice.||Title: The Ferry|       A Novel||Author: Ann Lee||*** START OF THE PROJECT GUTENBERG EBOOK THE FERRY ***||Produced by A. Volunteer|||' +
      'I||@||II||@||*** END OF THE PROJECT GUTENBERG EBOOK THE FERRY ***||Section 1. Terms||@||Section 2. Mission||@',
  );

  it('has its header and licence as front and back matter, with every word', () => {
    const { sections, metadata } = read(text);
    expect(outline(sections)).toBe(
      '<Project Gutenberg Notice>, I, II, <Project Gutenberg License>',
    );
    expect(metadata).toEqual({ title: 'The Ferry', author: 'Ann Lee' });
    expect(words(allText(sections).replace(/Project Gutenberg \w+/g, ''))).toEqual(words(text));
  });
});

describe('headings that the author marks', () => {
  it.each([
    ['# It rained.||@||Chapter 9||@||# we left||@', 'It rained., we left'],
    ['# Part One||## Salt||@||### Brine||@||## Iron||@', 'Part One [Salt [Brine], Iron]'],
    ['# Summer|## Salt|It rained.|# Winter|## Iron|It snowed.', 'Summer [Salt], Winter [Iron]'],
    ['# The Ferry||## Salt||@||## Iron||@', 'Salt, Iron'],
    ['# Dedication||For Jo.||# Chapter 1: Salt||@', '<Dedication>, Chapter 1:/Salt'],
    ['Chapter 1||@||# a dream||@||Chapter 2||@', 'Chapter 1, a dream, Chapter 2'],
    ['# The Ferry||Chapter 1||@||Chapter 2||@', 'Chapter 1, Chapter 2'],
    ['@||#||@||#hashtag||@', ''],
  ])('make of %j the outline %j', (sketch, expected) => {
    expect(outlineOf(sketch)).toBe(expected);
  });
});

describe('warnings', () => {
  const codes = (text: string) => read(text).warnings.map(({ code }) => code);

  it('are none for an ordinary story', () => {
    expect(codes(prose(40))).toEqual([]);
  });

  it('tell of a long text with no chapters', () => {
    expect(codes(prose(400))).toEqual(['NO_CHAPTERS_FOUND']);
  });

  it('tell of a missing chapter', () => {
    expect(read(book('Chapter 1||@||Chapter 2||@||Chapter 4||@')).warnings).toEqual([
      {
        code: 'CHAPTER_NUMBER_SKIPPED',
        message: expect.stringContaining('"Chapter 2" is followed by "Chapter 4"'),
        at: 'Chapter 4',
        occurrence: 1,
        chapter: 'Chapter 4',
      },
    ]);
  });

  it('tell of damaged characters', () => {
    expect(codes('caf\ufffd')).toEqual(['UNREADABLE_CHARACTERS']);
  });
});

describe('any text', () => {
  it.each(['\r\n', '\r'])(
    'is the same book with %j for a line end and a byte order mark',
    (end) => {
      const text = book('Chapter 1||@||Low tide,|No gulls||Chapter 2||@');
      expect(read(`\ufeff${text.replaceAll('\n', end)}`)).toEqual(read(text));
    },
  );

  it('keeps the words on either side of a control character apart', () => {
    expect(words(allText(read('one\0two\fthree\x1afour\ud800five').sections))).toEqual([
      'one',
      'two',
      'three',
      'four',
      'five',
    ]);
  });

  it('has a marked heading once, even under a subheading', () => {
    const text = book('@||SCENE I.|## Rope|Rain!');
    expect(words(allText(read(text).sections))).toEqual(words(text));
  });

  it('has no sections when it is blank', () => {
    expect(read(' \n\n\t').sections).toEqual([]);
  });

  it('keeps every word, in order', () => {
    const line = fc.oneof(
      fc.constantFrom(
        ...[
          '',
          '',
          '',
          '* * *',
          '====',
          'Contents',
          'Preface',
          'PART ONE',
          'Chapter 1',
          'Chapter 2',
          'CHAPTER III. HEMP',
        ],
        ...[
          'I',
          'II',
          '1.',
          '2. Iron',
          '(3)',
          '第一章 风',
          'SALT',
          'IRON',
          'by Ann Lee',
          '# Tar',
          '## Rope',
          '_an aside',
          'ends_',
        ],
        ...[
          'ANNA. Go.',
          'TOM:',
          '    set in',
          '[Illustration]',
          'Salt . . .',
          'SCENE I.',
          'EPILOGUE',
          prose(1),
          prose(3),
        ],
      ),
      fc.string({ unit: 'grapheme-ascii' }),
    );
    const letters = (text: string) => words(text).join('');
    fc.assert(
      fc.property(
        fc.array(line, { maxLength: 40, size: 'max' }),
        fc.constantFrom('\n', '\n\n'),
        (lines, end) => {
          // A repeated heading and a title page's lines are the only words that may go.
          const text = lines.filter((one, at) => one === '' || lines.indexOf(one) === at).join(end);
          const { sections } = read(text, { title: 'Another Title', author: 'Another Author' });
          expect(letters(allText(sections))).toBe(letters(text));
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });

  it.each([
    ['underscores', '_'.repeat(300_000)],
    ['openings of italics', '_a *b '.repeat(30_000)],
    ['spaces', `a${' '.repeat(300_000)}b`],
    ['short lines', 'a\n'.repeat(30_000)],
    ['headings', 'Chapter 1\n\nGo.\n\n'.repeat(3000)],
  ])('is read whole when it is all %s', (_, text) => {
    expect(words(allText(read(text).sections))).toHaveLength(words(text).length);
  });
});

it('takes four # marks for a heading too', () => {
  const text = `#### Oar\n\n${prose()}\n\n#### Lamp\n\n${prose()}`;
  expect(structureFile('text', text).contents).toBe('Oar, Lamp');
});

describe('tags typed in plain text', () => {
  const contentOf = (text: string) => structureFile('text', `${text}\n\nShe rowed on.`).blocks[0];

  it.each(['The <em>Heron</em> was late.', 'The [i]Heron[/i] was late.'])(
    '%s has italics',
    (text) => {
      expect(contentOf(text)).toMatchObject({
        content: ['The ', { style: 'emphasis', content: ['Heron'] }, ' was late.'],
      });
    },
  );

  it.each(['Take [b] or <i>, and end with </u>.', 'Put <b>this</b> before </body>.'])(
    '%s stays as typed',
    (text) => {
      expect(contentOf(text)).toMatchObject({ content: [text] });
    },
  );
});
