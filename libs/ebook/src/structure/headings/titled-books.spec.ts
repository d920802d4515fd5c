import { allText, book, outlineOf, read } from '../../read/text/testing/manuscripts';
import { detectHeadings } from './detect-headings';
import { guessRole, splitHeading } from './heading-text';
import { ParagraphIndex } from './paragraph-index';

const STANZA =
  'The tide is out, the boats lie low,|And all the gulls have gone;|There is no other way to go|But on, and on, and on.';

describe('chapters that have only titles', () => {
  it.each([
    ['in capitals', 'SALT||@||THE IRON GATE||@||HOME||@', 'SALT, THE IRON GATE, HOME'],
    ['set off by room', 'Salt||@||||The iron gate||@||||Why?||@', 'Salt, The iron gate, Why?'],
    ['set off by nothing', 'Salt||@||The Iron Gate||@||Home||@', 'Salt, The Iron Gate, Home'],
    ['underlined', 'Salt|====||@||Iron|====||@', 'Salt, Iron'],
    [
      'between rules',
      '--------|The Salt|--------||@||--------|The Iron|--------||@',
      'The Salt, The Iron',
    ],
    ['after form feeds', 'Salt||@|\fIron||@|\fHome||@', 'Salt, Iron, Home'],
    [
      'that are dates',
      'May 3, 1921||@||Friday, 6 May||@||9 May.||@',
      'May 3, 1921, Friday, 6 May, 9 May.',
    ],
    ['that name the narrator', 'ANNA||@@||TOM||@@||ANNA||@@||TOM||@@', 'ANNA, TOM, ANNA, TOM'],
    [
      'with careless spacing',
      'SALT||@|||TAR||@||||IRON||@||ROPE||@|||HOME||@',
      'SALT, TAR, IRON, ROPE, HOME',
    ],
    [
      'over subtitles',
      'SALT||A Fable||@|||||IRON||A Memory||@|||||TAR||A Joke||@',
      'SALT, IRON, TAR',
    ],
    [
      'over by-lines',
      'SALT||By Ann Lee||@|||||IRON||By Jo Roe||@|||||TAR||By Al Poe||@',
      'SALT, IRON, TAR',
    ],
    ['after a title page', 'SEA TALES||by Ann Lee||LONDON|||||SALT||@|||||IRON||@', 'SALT, IRON'],
    ['over signatures', 'SALT||@||J. ROE.||@|||||IRON||@||A. LEE.|||||TAR||@', 'SALT, IRON, TAR'],
    [
      'between matter',
      'PREFACE||@|||||SALT||@|||||IRON||@|||||NOTES||@',
      '<PREFACE>, SALT, IRON, <NOTES>',
    ],
    [
      'of poems',
      `Low Tide||${STANZA}||${STANZA}||Gulls||${STANZA}||On||${STANZA}`,
      'Low Tide, Gulls, On',
    ],
    ['close above poems', `LOW TIDE|${STANZA}|||GULLS|${STANZA}`, 'LOW TIDE, GULLS'],
    [
      'of poems in groups',
      `SEA|||LOW TIDE||${STANZA}||||GULLS||${STANZA}|||||LAND|||THE ROAD||${STANZA}||||HOME||${STANZA}`,
      'SEA [LOW TIDE, GULLS], LAND [THE ROAD, HOME]',
    ],
    [
      'of recipes',
      'ONION SOUP||Ingredients||2 onions|1 pint stock||Method||@||FLAT BREAD||Ingredients||1 lb flour|salt||Method||@',
      'ONION SOUP, FLAT BREAD',
    ],
    [
      'of stories, some in numbered pieces',
      'THE KEY|||I||@@||II||@@||III||@@|||||THE LAMP|||@@|||||THE DOG|||I||@@||II||@@|||||THE WELL|||@',
      'THE KEY, THE LAMP, THE DOG, THE WELL',
    ],
    [
      'over subheadings',
      'KNOTS||@|||THE BOWLINE||@|||THE HITCH||@|||||SAILS||@|||THE JIB||@|||||OARS||@',
      'KNOTS, SAILS, OARS',
    ],
  ])('finds titles %s', (_, sketch, expected) => {
    expect(outlineOf(sketch)).toBe(expected);
  });

  it.each([
    ['a story', 'THE FERRY||by Ann Lee||@||* * *||@||THE END'],
    ['a story with shouting', '@||STOP THE BOAT||@||TURN BACK||@'],
    ['a story with short paragraphs', '@||Nothing.||@||She waited.||@||Why?||@'],
    ['a poem', `${STANZA}||${STANZA}||${STANZA}`],
    [
      'a dialogue',
      'ANNA||Who is there?||TOM||Nobody.||ANNA||Then go.||TOM||I am going.||GUARD||Halt.',
    ],
    ['letters in a story', '@||Dear Tom,||@||Love, Anna||@||Dear Anna,||@||Tom||@'],
  ])('leaves %s in one piece', (_, sketch) => {
    expect(read(book(sketch)).sections.map(({ role }) => role)).toEqual(['chapter']);
  });

  it('reads a story that has only a note after it', () => {
    const { sections } = read(book('@@||About the Author||She lives by the sea.'));
    expect(sections.map(({ role }) => role)).toEqual(['chapter', 'backmatter']);
  });
});

describe('a printed list of contents', () => {
  const chapters = 'CHAPTER I||@||CHAPTER II||@||CHAPTER III||@';

  it.each([
    ['close', 'CONTENTS||Chapter I|Chapter II|Chapter III'],
    ['spaced', 'Contents||CHAPTER I||CHAPTER II||CHAPTER III'],
    [
      'with pages',
      'CONTENTS||CHAPTER        PAGE||I. Salt . . . . 1|II. Iron . . . . 9|III. Tar . . . 20',
    ],
    ['with titles under labels', 'CONTENTS||CHAPTER I|Salt||CHAPTER II|Iron||CHAPTER III|Tar'],
    [
      'with summaries',
      'CONTENTS||CHAPTER I||A boat.--A storm.||CHAPTER II||A wreck.--A raft.||CHAPTER III||Home.',
    ],
    ['with no heading', 'Chapter I|Chapter II|Chapter III'],
    [
      'with summaries and no heading',
      'CHAPTER I||A boat.--A storm.||CHAPTER II||A wreck.--A raft.||CHAPTER III||Home.',
    ],
  ])('makes no chapters when it is %s', (_, contents) => {
    expect(outlineOf(`${contents}||${chapters}`).replace(/^<contents>, /i, '')).toBe(
      'CHAPTER I, CHAPTER II, CHAPTER III',
    );
  });

  it('makes none at the end of the book either', () => {
    expect(outlineOf(`${chapters}||TABLE||CHAPTER I||CHAPTER II||CHAPTER III`)).toBe(
      'CHAPTER I, CHAPTER II, CHAPTER III, <TABLE>',
    );
  });

  it.each([
    [
      'a play',
      `Contents||ACT I|Scene I. A quay|Scene II. A boat||ACT II|Scene I. A shed|Scene II. A hill|||||ACT I||SCENE I||@||SCENE II||@|||||ACT II||SCENE I||@||SCENE II||@`,
      '<Contents>, ACT I [SCENE I, SCENE II], ACT II [SCENE I, SCENE II]',
    ],
    [
      'a short play',
      'Contents||ACT I|Scene I|Scene II||ACT II|Scene I|||||ACT I||SCENE I||Rain.||SCENE II||Sun.|||||ACT II||SCENE I||Snow.',
      '<Contents>, ACT I [SCENE I, SCENE II], ACT II [SCENE I]',
    ],
    [
      'an unnumbered last chapter',
      'CONTENTS||CHAPTER I. Salt.||CHAPTER THE LAST. Iron.|||||CHAPTER I.||@|||||CHAPTER THE LAST||@',
      '<CONTENTS>, CHAPTER I., CHAPTER THE LAST',
    ],
    [
      'parts, at the back',
      'LIVRE I||I||@||II||@||LIVRE II||I||@||II||@||TABLE||LIVRE I||I. Sel 1||II. Fer 5||LIVRE II||I. Eau 9||II. Feu 14',
      'LIVRE I [I, II], LIVRE II [I, II], <TABLE>',
    ],
  ])('is told from the headings of %s', (_, sketch, expected) => {
    expect(outlineOf(sketch)).toBe(expected);
  });

  it('is told from two tiny chapters', () => {
    expect(outlineOf('Contents||Chapter 1|Chapter 2||Chapter 1||Hi.||Chapter 2||Bye.')).toBe(
      '<Contents>, Chapter 1, Chapter 2',
    );
  });

  it('vouches for titles that nothing else sets off', () => {
    const sketch =
      'Contents||We sail.|Why?|Home at last.||We sail.||@||Nothing.||@||Why?||@||Home at last.||@';
    expect(outlineOf(sketch)).toBe('<Contents>, We sail., Why?, Home at last.');
  });

  it('keeps its words and links them to the chapters', () => {
    const { sections } = read(book(`CONTENTS||I. Salt|II. Iron|III. Tar||${chapters}`));
    const [contents, ...rest] = sections;
    expect(allText([contents])).toContain('I. Salt\nII. Iron\nIII. Tar');
    expect(contents.blocks).toMatchObject([
      {
        marker: 'none',
        items: rest.map(({ anchors }) => [
          {
            content: [{ kind: 'internalLink', anchor: anchors?.[0] }],
          },
        ]),
      },
    ]);
  });
});

describe('paragraphs with formatting', () => {
  const body = {
    text: 'The ferry left before dawn, and nobody could say when it would come back. '
      .repeat(9)
      .trim(),
  };

  it.each([{ bold: true, centered: true }, { pageBreakBefore: true }, { fontScale: 1.5 }])(
    'finds titles that are %j',
    (look) => {
      const paragraphs = [
        { text: 'Salt', ...look },
        body,
        { text: 'An aside' },
        body,
        { text: 'Iron', ...look },
        body,
      ];
      expect(
        detectHeadings(new ParagraphIndex(paragraphs), undefined, {}).filter(({ minor }) => !minor),
      ).toEqual([
        { index: 0, span: 1, title: 'Salt', role: 'chapter', depth: 0 },
        { index: 4, span: 1, title: 'Iron', role: 'chapter', depth: 0 },
      ]);
    },
  );
});

describe('one heading by itself', () => {
  it.each([
    ['CHAPTER IV. The Gate', { label: 'CHAPTER IV.', title: 'The Gate' }],
    ['Chapter Twenty-One\nThe Gate', { label: 'Chapter Twenty-One', title: 'The Gate' }],
    ['Chapter One Two Brothers', { label: 'Chapter One', title: 'Two Brothers' }],
    ['Einundzwanzigstes Kapitel', { label: 'Einundzwanzigstes Kapitel' }],
    ['第十二章 风雨', { label: '第十二章', title: '风雨' }],
    ['I Remember', { title: 'I Remember' }],
    ['Apollo 13', { title: 'Apollo 13' }],
    ['One More Day', { title: 'One More Day' }],
  ])('splits %j', (text, expected) => {
    expect(splitHeading(text)).toEqual(expected);
  });

  it.each([
    ['Preface to the Second Edition', 'frontmatter'],
    ['Deuxième partie', 'part'],
    ['Part of the Problem', 'chapter'],
    ['Introduction to Knots', 'chapter'],
    ['Prologue', 'chapter'],
    ['Appendix B: Tides', 'backmatter'],
  ])('takes %s for %s', (text, role) => {
    expect(guessRole(text)).toBe(role);
  });
});
