import { p, run, styled, val, wordFile } from '../../read/docx/testing/word-file';
import { PROSE } from '../../testing/sketch';
import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

const BODY = '# Chapter 1|@|# Chapter 2|@';
const NAMES = { title: 'The Glass Weir', author: 'Ida Marsh' };

describe.each(FORMATS)('a title page in %s', (format) => {
  it.each([
    ['a byline', 'The Glass Weir|by Ida Marsh'],
    ['a lone "by"', 'The Glass Weir|by|Ida Marsh'],
    ['a line break', 'The Glass Weir / by Ida Marsh'],
    ['one line', 'The Glass Weir by Ida Marsh'],
    ['a tagline', 'The Glass Weir|Some rivers never let go|Written by Ida Marsh'],
    ['"a novel by"', 'The Glass Weir|A novel by Ida Marsh'],
    ['a heading', '# The Glass Weir|By: Ida Marsh'],
    ['two headings', '# The Glass Weir|## by Ida Marsh'],
    ['a bare name', '# The Glass Weir|Ida Marsh'],
    ['a bare name in a heading', '# The Glass Weir|### Ida Marsh'],
    ['two lines', 'The|Glass Weir|by Ida Marsh'],
    ['fields', 'Title: The Glass Weir|Author: Ida Marsh'],
    ...['par', 'de', 'por', 'di', 'door', 'av', 'Ein Roman von', 'Autor:'].map((by) => [
      `"${by}"`,
      `The Glass Weir|${by} Ida Marsh`,
    ]),
  ])('is read from %s', (_, page) => {
    expect(structure(format, `${page}|${BODY}`)).toMatchObject({
      metadata: NAMES,
      contents: 'Chapter 1, Chapter 2',
    });
  });

  it.each([
    ['《灯火》|作者：林川', '灯火', '林川'],
    ['书名：灯火|作者：林川', '灯火', '林川'],
    ['灯火|林川 著', '灯火', '林川'],
    ['灯台守|著者：山田花子', '灯台守', '山田花子'],
    ['Маяк|Автор: Анна Лис', 'Маяк', 'Анна Лис'],
  ])('is read from %s', (page, title, author) => {
    expect(structure(format, `${page}|${BODY}`).metadata).toMatchObject({ title, author });
  });

  it('takes the author from the copyright line, when nothing else names one', () => {
    expect(
      structure(format, `# The Glass Weir|Copyright © 2021 by Ida Marsh|${BODY}`),
    ).toMatchObject({
      metadata: NAMES,
      contents: '<copyright>, Chapter 1, Chapter 2',
    });
  });

  it('says so when a bare name is taken for the author', () => {
    expect(structure(format, `# The Glass Weir|Ida Marsh|${BODY}`).warnings).toMatchObject([
      { code: 'AUTHOR_IN_DOUBT', at: 'Ida Marsh' },
    ]);
  });

  it.each([
    [
      'in one block',
      'Ida R. Marsh / 4 Mill Road / Ely, CB7 4AB / 01632 960111 / ida@example.org / Approx. 81,000 words',
    ],
    [
      'a paragraph each',
      'Ida R. Marsh|4 Mill Road|Ely|(555) 555-0111|ida@example.org|81,000 words',
    ],
    ['with no word count', 'Ida R. Marsh / 4 Mill Road / Ely / +44 1632 960111'],
  ])('leaves out contact details %s', (_, block) => {
    const { text, ...book } = structure(
      format,
      `${block}|||{center}The Glass Weir|{center}by Ida Marsh|${BODY}`,
    );
    expect(book).toMatchObject({
      metadata: NAMES,
      contents: 'Chapter 1, Chapter 2',
      warnings: [{ code: 'CONTACT_DETAILS_OMITTED', occurrence: 1 }],
    });
    expect(text).not.toMatch(/Mill Road|Ely|0111|example|81,000|Ida R/);
  });

  it('leaves out contact details that stand under the byline', () => {
    const { text, metadata } = structure(
      format,
      `The Glass Weir|by Ida Marsh||4 Mill Road / Ely, CB7 4AB / ida@example.org|${BODY}`,
    );
    expect(metadata).toMatchObject(NAMES);
    expect(text).not.toMatch(/Mill Road|example/);
  });

  it("keeps a publisher's address", () => {
    const page = '© 2021 Ida Marsh|Weir Press / 4 Mill Road / Ely, CB7 4AB / press@example.org';
    expect(structure(format, `The Glass Weir|by Ida Marsh|${page}|${BODY}`).text).toContain(
      'Mill Road',
    );
  });

  it('keeps the lines that differ from what was submitted', () => {
    const { blocks } = structure(format, `The Glass Weir|by Ida Marsh|${BODY}`, {
      submitted: { title: 'Weir', author: 'Ida Marsh' },
    });
    expect(blocks[0]).toMatchObject({ content: ['The Glass Weir'], align: 'center' });
  });

  it.each([
    ['# Low Water|@|# The Keys|@', 'Low Water, The Keys'],
    ['# 1984|@|# 1985|@', '1984, 1985'],
    ['# Prologue|@|# Chapter 1|@', 'Prologue, Chapter 1'],
    ['# Fog|Grey on grey / and nothing moves|# Rain|It falls / and falls', 'Fog, Rain'],
  ])('is not found in %s', (draft, contents) => {
    expect(structure(format, draft)).toMatchObject({
      contents,
      metadata: expect.not.objectContaining({ title: expect.anything() }),
    });
  });

  it.each([
    [
      'back matter',
      '# The Glass Weir|## Salt|@|## Iron|@|# Acknowledgements|@',
      'Salt, Iron, <Acknowledgements>',
    ],
    [
      'front matter',
      '# The Glass Weir|# Preface|@|## Chapter 1|@|## Chapter 2|@',
      '<Preface>, Chapter 1, Chapter 2',
    ],
    ['chapters, under a note', `${PROSE}|# The Glass Weir|## Salt|@|## Iron|@`, '<…>, Salt, Iron'],
    ['titled chapters', '# The Glass Weir|# Salt|@|# Iron|@', 'Salt, Iron'],
    [
      'a few words about it',
      '# The Glass Weir|A river, a mill and a debt.|## Salt|@|## Iron|@',
      '<…>, Salt, Iron',
    ],
  ])('is a first heading over %s', (_, draft, contents) => {
    expect(structure(format, draft)).toMatchObject({ contents, metadata: { title: NAMES.title } });
  });
});

describe.each(LAID_OUT)('a typed title page in %s', (format) => {
  it.each([
    ['large type', '{large center}The Glass Weir|{center}Ida Marsh'],
    ['two large lines', '{large center}The Glass|{large center}Weir||{center}by Ida Marsh'],
    ['a broken line', '{large center}The Glass / Weir||{center}by Ida Marsh'],
    ['a name above', '{center}Ida Marsh|{large center}The Glass Weir'],
    ['bold type', '{bold center}The Glass Weir|{center}A Novel|{center}Ida Marsh'],
    [
      'a half title before it',
      '{center}The Glass Weir|{large center page}The Glass Weir|{center}by Ida Marsh',
    ],
  ])('is read from %s', (_, page) => {
    expect(structure(format, `${page}|{page}${BODY}`)).toMatchObject({
      metadata: NAMES,
      contents: 'Chapter 1, Chapter 2',
    });
  });

  it('is a line that stands out over a story', () => {
    expect(structure(format, '{bold center}The Glass Weir|@@')).toMatchObject({
      metadata: { title: NAMES.title },
      contents: '…',
    });
  });

  it('is not the first of several such lines', () => {
    expect(structure(format, '{large}Salt|@|{large}Iron|@|{large}Tar|@').contents).toBe(
      'Salt, Iron, Tar',
    );
  });
});

describe('a title page laid out in a table', () => {
  const cell = (content: string) => `<w:tc>${content}</w:tc>`;
  const table = (...cells: string[]) => `<w:tbl><w:tr>${cells.map(cell).join('')}</w:tr></w:tbl>`;
  const body = styled('Heading1', 'Chapter 1') + p(PROSE);
  const title = p(run('The Glass Weir', val('sz', 56))) + p('by Ida Marsh');

  it.each([
    ['of one cell', table(title)],
    [
      'of contact details',
      table(p('Ida Marsh') + p('4 Mill Road') + p('ida@example.org'), p('900 words')) +
        p('') +
        title,
    ],
  ])('%s leaves no box behind', (_, page) => {
    expect(structureFile('docx', wordFile(page + body))).toMatchObject({
      metadata: NAMES,
      contents: 'Chapter 1',
    });
  });
});
