import type { Correction } from '../../model/outline';
import { blocksText } from '../../model/plain-text';
import { FORMATS, structure, structureFile } from '../testing/shorthand';

const NOVEL = '# Chapter 1|@|# KEEP OUT|@|By morning the fog had “lifted”—at last.|@|# Chapter 2|@';

describe.each(FORMATS)('corrections to %s', (format) => {
  const correct = (draft: string, ...corrections: Correction[]) =>
    structure(format, draft, { corrections });

  it.each<[Correction, string]>([
    [{ at: 'keep  out', as: 'text' }, 'Chapter 1, Chapter 2'],
    [{ at: 'KEEP OUT', as: 'omit' }, 'Chapter 1, Chapter 2'],
    [{ at: 'KEEP OUT', as: 'section' }, 'Chapter 1 [KEEP OUT], Chapter 2'],
    [{ at: 'KEEP OUT', as: 'part' }, 'Chapter 1, KEEP OUT [Chapter 2]'],
    [
      { at: 'KEEP OUT', as: 'chapter', title: 'Chapter 1½ The Sign' },
      'Chapter 1, Chapter 1½ The Sign, Chapter 2',
    ],
    [{ at: 'Chapter 1', as: 'front' }, '<Chapter 1>, KEEP OUT, Chapter 2'],
    [{ at: 'Chapter', occurrence: 2, as: 'back' }, 'Chapter 1, KEEP OUT, <Chapter 2>'],
    [{ at: 'Chapter 1', as: 'text' }, '…, KEEP OUT, Chapter 2'],
    [
      { at: 'By morning the fog had "lifted" -- at', as: 'chapter', title: 'Day Two' },
      'Chapter 1, KEEP OUT, Day Two, Chapter 2',
    ],
    [
      { at: 'By morning the fo', as: 'section' },
      'Chapter 1, KEEP OUT [By morning the fog had “lifted”—at last.], Chapter 2',
    ],
  ])('%j gives %s', (correction, contents) => {
    const book = correct(NOVEL, correction);
    expect(book.contents).toBe(contents);
    expect(book.warnings.map(({ code }) => code)).not.toContain('CORRECTION_UNMATCHED');
  });

  it('keep the paragraph before which they put a heading, and the heading that they make text', () => {
    const text = blocksText(
      correct(
        NOVEL,
        { at: 'KEEP', as: 'text' },
        { at: 'By morning', as: 'chapter', title: 'Day Two' },
      ).blocks,
    );
    expect(text).toMatch(/KEEP OUT[^]*By morning the fog/);
  });

  it('make verse, prose, quotations and scene breaks', () => {
    const { blocks } = correct(
      'It rains.|It pours.|It stops.|one oar / and a circle / of water|Keep out.|ZZZ|Later, she woke and went down to the quay.',
      { at: 'It rains', through: 'It stops', as: 'verse' },
      { at: 'one oar', through: 'of water', as: 'text' },
      { at: 'Keep out', as: 'quotation' },
      { at: 'ZZZ', as: 'scene-break' },
    );
    expect(blocks.map(({ kind }) => kind).join(' ')).toMatch(
      /^verse (paragraph )+quote sceneBreak paragraph$/,
    );
    expect(blocks[0]).toMatchObject({ lines: { length: 3 } });
  });

  it('keep the words of a paragraph that is to start a scene', () => {
    const { blocks } = correct('@|She woke.|@', { at: 'She woke', as: 'scene-break' });
    expect(blocks.slice(3, 5)).toEqual([
      { kind: 'sceneBreak' },
      { kind: 'paragraph', content: ['She woke.'] },
    ]);
  });

  it('leave an omitted run out of the text too, and count its words', () => {
    const { text, warnings } = correct('# Salt|@|Ask Jo about this.|And the dates.|@|# Iron|@', {
      at: 'Ask Jo',
      through: 'And the',
      as: 'omit',
    });
    expect(text).not.toMatch(/Ask Jo|the dates|\n{3}/);
    expect(warnings).toEqual([
      {
        code: 'TEXT_OMITTED',
        message: 'A correction left out 7 words.',
        at: 'Ask Jo about this.',
        occurrence: 1,
        chapter: 'Salt',
      },
    ]);
  });

  it('take both paragraphs of a heading whose title stands under its number', () => {
    const draft = 'CHAPTER 1|SALT|@|CHAPTER 2|IRON|@|CHAPTER 3|TAR|@';
    const { contents, blocks } = correct(
      draft,
      { at: 'Chapter 1', as: 'chapter', title: 'Brine' },
      { at: 'Chapter 2', as: 'text' },
      { at: 'Tar', as: 'omit' },
    );
    expect(contents).toBe('Brine, CHAPTER 3');
    expect(blocksText(blocks).match(/SALT|CHAPTER \d|IRON|TAR/g)).toEqual(['CHAPTER 2', 'IRON']);
  });

  it('are all matched before any is applied', () => {
    const { text } = correct(
      'Note one.|Note two.|Note three.',
      { at: 'Note', as: 'omit' },
      { at: 'Note', occurrence: 2, as: 'omit' },
    );
    expect(text.trim()).toBe('Note three.');
  });

  it.each<Correction>([
    { at: 'Nowhere', as: 'omit' },
    { at: 'KEEP OUT', occurrence: 2, as: 'omit' },
    { at: 'KEEP OUT', through: 'Chapter 1', as: 'omit' },
  ])('skip %j, with a warning', (correction) => {
    const { contents, warnings } = correct(NOVEL, correction);
    expect(contents).toBe('Chapter 1, KEEP OUT, Chapter 2');
    expect(warnings).toContainEqual(
      expect.objectContaining({ code: 'CORRECTION_UNMATCHED', at: correction.at }),
    );
  });

  it('bring back a line of contact details, and a chapter taken for the title', () => {
    expect(
      correct('Ida Marsh|4 Mill Road|555-555-0111|ida@example.org|||Weir|by Ida Marsh|@', {
        at: 'ida@',
        as: 'text',
      }).text,
    ).toContain('ida@example.org');
    expect(correct('# Salt|# Iron|@|# Tar|@', { at: 'Salt', as: 'part' }).contents).toBe(
      'Salt [Iron, Tar]',
    );
  });

  it('make chapters of the sections of a chapter that becomes a part', () => {
    const { outline } = correct(
      '# Salt|@|## Dawn|@|## Dusk|@|# Iron|@',
      { at: 'Salt', as: 'part' },
      { at: 'Iron', as: 'part' },
    );
    expect(outline.map(({ role, level }) => `${role} ${level}`)).toEqual([
      'part 1',
      'chapter 2',
      'chapter 2',
      'part 1',
    ]);
  });

  it('change nothing when they repeat the outline', () => {
    const draft =
      'For Jo|# Part One|## Chapter 1|### Salt|@|## Chapter 10|### Iron|@|#### Dawn|@|# Part Two|## Chapter 1|### Tar|@|Next day.|@|# Notes|@';
    const inserted: Correction = { at: 'Next day', as: 'chapter', title: 'Rope' };
    const { outline } = correct(draft, inserted);
    expect(
      outline.filter(({ at }) => at === 'Chapter 1').map(({ occurrence }) => occurrence),
    ).toEqual([1, 2]);
    const repeated = outline.map(({ at, occurrence, role }) => ({ at, occurrence, as: role }));
    expect(correct(draft, inserted, ...repeated).outline).toEqual(outline);
    const renamed = repeated.map((correction, at) => ({ ...correction, title: `Name ${at}` }));
    expect(correct(draft, inserted, ...renamed).outline).toEqual(
      outline.map((entry, at) => ({ ...entry, title: `Name ${at}` })),
    );
  });
});

describe('corrections', () => {
  it('say that omitted words are still readable in text that was sent as text', () => {
    const { text, warnings } = structure('text', 'Ask Jo.|@', {
      sentAsText: true,
      corrections: [{ at: 'Ask Jo', as: 'omit' }],
    });
    expect([text.startsWith('Ask Jo.'), warnings[0].message]).toEqual([
      true,
      expect.stringContaining('GetBook'),
    ]);
  });

  it('reach into quotations and lists, and take a note away with its paragraph', () => {
    const markdown =
      '> Kept.\n>\n> Lifted.\n\n- One\n- Secret\n\nPrivate.[^a]\n\nEnd.\n\n[^a]: Hidden.';
    const { text, blocks } = structureFile('markdown', markdown, {
      corrections: [
        { at: 'Lifted', as: 'text' },
        { at: 'Secret', as: 'omit' },
        { at: 'Private', as: 'omit' },
      ],
    });
    expect(blocks.map(({ kind }) => kind)).toEqual(['quote', 'paragraph', 'list', 'paragraph']);
    expect(text).toBe('Kept.\n\nLifted.\n\nOne\n\nEnd.');
  });

  it('name a heading that is a picture by its description', () => {
    const picture = (alt: string) =>
      `<h1><img alt="${alt}" src="data:image/gif;base64,R0lGODlhAQABAAAAACw="></h1><p>It rained.</p>`;
    const html = picture('Salt') + picture('');
    const { outline } = structureFile('html', html);
    expect(outline.map(({ at }) => at)).toEqual(['Salt', '[Picture]']);
    const corrections = outline.map(({ at }): Correction => ({ at, as: 'chapter', title: 'Iron' }));
    expect(structureFile('html', html, { corrections }).contents).toBe('Iron, Iron');
  });

  it('may number 5,000, and overlap', () => {
    const lines = Array.from({ length: 5000 }, (_, at) => `She counted crate ${at}, and went on.`);
    const corrections = lines.map((_, at): Correction =>
      at % 2
        ? { at: 'She counted', occurrence: at + 1, as: 'chapter', title: `Crate ${at}` }
        : { at: lines[at], through: lines[4999], as: 'quotation' },
    );
    expect(structureFile('text', lines.join('\n\n'), { corrections }).outline).toHaveLength(2501);
  });
});
