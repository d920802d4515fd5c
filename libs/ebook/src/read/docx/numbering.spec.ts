import { formatNumber } from '../office/number-formats';
import { p, readWord, style, styled, val } from './testing/word-file';

const PLAIN = 'Text at the margin.';
const level = (depth: number, format: string, pattern: string, start = 1) =>
  `<w:lvl w:ilvl="${depth}">${val('start', start)}${val('numFmt', format)}${val('lvlText', pattern)}</w:lvl>`;
const instance = (id: number, override = '') =>
  `<w:num w:numId="${id}">${val('abstractNumId', 0)}${override}</w:num>`;
const definition = (levels: string) =>
  `<w:abstractNum w:abstractNumId="0">${levels}</w:abstractNum>${instance(1)}`;
const numbered = (id: number, depth = 0) =>
  `<w:numPr>${val('ilvl', depth)}${val('numId', id)}</w:numPr>`;
const item = (text: string, depth = 0, id = 1) => p(text, numbered(id, depth));
const blocksOf = (body: string, numbering: string) => readWord(body, { xml: { numbering } }).blocks;

describe("Word's numbering", () => {
  it('numbers chapters through their style', () => {
    const xml = {
      numbering: definition(level(0, 'decimal', 'Chapter %1')),
      styles: style('H', 'heading 1', `<w:pPr>${numbered(1)}</w:pPr>`),
    };
    const body =
      styled('H', 'Quay') +
      p('A.') +
      styled('H', '') +
      p('B.') +
      p('Epilogue', val('pStyle', 'H') + numbered(0)) +
      p('C.');
    expect(readWord(body, { xml }).outline).toEqual([
      'chapter [Chapter 1] Quay',
      'chapter [Chapter 2]',
      'chapter Epilogue',
    ]);
  });

  it('starts at 5, goes on after a paragraph, and restarts', () => {
    const restart = instance(
      2,
      `<w:lvlOverride w:ilvl="0">${val('startOverride', 1)}</w:lvlOverride>`,
    );
    const body =
      item('a') + item('b') + p('Aside.') + item('c') + item('d', 0, 2) + item('e', 0, 2);
    expect(blocksOf(body, definition(level(0, 'decimal', '%1.', 5)) + restart)).toEqual([
      'decimal from 5(a | b)',
      'Aside.',
      'decimal from 7(c)',
      'decimal(d | e)',
    ]);
  });

  it('nests levels, which restart under each item', () => {
    const levels =
      level(0, 'upperRoman', '%1.') + level(1, 'lowerLetter', '%2.') + level(2, 'bullet', '•');
    const body = item('a') + item('b', 1) + item('c', 2) + item('d') + item('e', 1);
    expect(blocksOf(body, definition(levels))).toEqual([
      'upper-roman(a ¶ lower-alpha(b ¶ bullet(c)) | d ¶ lower-alpha(e))',
    ]);
  });

  it('writes out numbers that a list cannot show', () => {
    const levels = level(0, 'decimal', '(%1)') + level(1, 'decimal', '%1.%2');
    expect(blocksOf(item('a') + item('b', 1) + item('c', 1), definition(levels))).toEqual([
      'none((1) a ¶ none(1.1 b | 1.2 c))',
    ]);
  });

  it('keeps a paragraph with a blank bullet in its item', () => {
    const blank = `<w:lvlOverride w:ilvl="0">${level(0, 'bullet', ' ')}</w:lvlOverride>`;
    const numbering = definition(level(0, 'bullet', '•')) + instance(2, blank);
    expect(blocksOf(item('a') + item('b', 0, 2) + item('c'), numbering)).toEqual([
      'bullet(a ¶ b | c)',
    ]);
  });

  it('keeps an indented paragraph with its item', () => {
    const body = item('a') + p('More.', '<w:ind w:left="720"/>') + item('b') + p(PLAIN);
    expect(blocksOf(body, definition(level(0, 'decimal', '%1.')))).toEqual([
      'decimal(a ¶ More. | b)',
      PLAIN,
    ]);
  });

  it.each([
    [49, 'upperRoman', 'XLIX'],
    [28, 'lowerLetter', 'bb'],
    [21, 'cardinalText', 'Twenty-one'],
    [40, 'ordinalText', 'Fortieth'],
    [112, 'ordinal', '112th'],
    [14, 'chineseCounting', '十四'],
    [105, 'chineseCountingThousand', '一百零五'],
    [2e9, 'lowerLetter', '2000000000'],
  ])('shows %d in %s as %s', (value, format, shown) => {
    expect(formatNumber(value, format)).toBe(shown);
  });
});
