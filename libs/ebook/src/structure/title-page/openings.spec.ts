import { FORMATS, LAID_OUT, structure, structureFile } from '../testing/shorthand';

const CHAPTERS = '# Chapter 1|@|# Chapter 2|@';
const NAMES = { title: 'Slack Water', author: 'Ann Rook' };

describe.each(FORMATS)('an opening in %s', (format) => {
  it.each([
    ['by Ann Rook 2021', 'Ann Rook'],
    ['Um conto de Ana da Rocha', 'Ana da Rocha'],
    ['Oleh: Ani Rukmana', 'Ani Rukmana'],
    ['by ann rook', 'ann rook'],
    ['Written by Ann Rook for her sister.', 'Ann Rook'],
    ['A novella by annrook', 'annrook'],
    ['✍️ by Ann Rook', 'Ann Rook'],
    ['Autor|Ana da Rocha', 'Ana da Rocha'],
  ])('reads the byline "%s"', (byline, author) => {
    expect(structure(format, `# Slack Water|${byline}|${CHAPTERS}`).metadata.author).toBe(author);
  });

  it('takes the one unnumbered heading, over a few words about the book, for the title', () => {
    const book = structure(format, `# Slack Water|Two sisters inherit a ferry.|${CHAPTERS}`);
    expect(book.metadata.title).toBe('Slack Water');
    expect(book.contents).toBe('<…>, Chapter 1, Chapter 2');
  });

  it('keeps a whole chapter with no number as a chapter', () => {
    expect(structure(format, `# Before|@@@|${CHAPTERS}`).contents).toBe(
      'Before, Chapter 1, Chapter 2',
    );
  });

  it('reads a title, a subtitle and a volume that are all headings', () => {
    const page = '# Slack Water|## A Life Afloat|### Volume One|## Copyright|© 2024 Ann Rook';
    const { metadata } = structure(format, `${page}|${CHAPTERS}`);
    expect(metadata).toMatchObject({ ...NAMES, subtitle: 'A Life Afloat' });
  });
});

describe.each(LAID_OUT)('a title page in %s', (format) => {
  it.each([
    ['other books', '{bold}Also by Ann Rook|Ballast|Oakum'],
    ['praise', '{bold}What readers say|@'],
  ])('is found after a page of %s', (_, page) => {
    const draft = `${page}|{page large center}Slack Water|{center}by Ann Rook|{page}${CHAPTERS}`;
    expect(structure(format, draft).metadata).toMatchObject(NAMES);
  });

  it('makes no empty chapter over chapters that are typed in bold', () => {
    const book = structure(format, '# Slack Water|{bold}Ballast|@@|{bold}Oakum|@@|{bold}Fog|@@');
    expect(book.contents).toBe('Ballast, Oakum, Fog');
    expect(book.metadata.title).toBe('Slack Water');
  });

  it('joins two titles that "or" parts', () => {
    const draft = '{center}Slack Water|{center}or|{center}The Long Wait|{center}by Ann Rook|@@';
    expect(structure(format, draft).metadata.title).toBe('Slack Water or The Long Wait');
  });

  it('takes a name with a nickname from the contact details', () => {
    const draft = 'Ann “Tar” Rook|ann@example.com|About 400 words|{center}Slack Water|@@';
    expect(structure(format, draft).metadata.author).toBe('Ann “Tar” Rook');
  });

  it("is read under a student's heading", () => {
    const draft = 'Ann Rook|Mr. Pell|English 101|4 March 2021|{center}Slack Water|@@';
    const { metadata, document } = structure(format, draft);
    expect(metadata).toMatchObject(NAMES);
    expect(document.titlePageLines).toEqual(['Mr. Pell', 'English 101', '4 March 2021']);
  });
});

describe.each(FORMATS)('the lines by a title in %s', (format) => {
  it('show by a genre that the first of several like lines is the title', () => {
    const { metadata } = structure(format, 'LOW WATER|A ghost story|BALLAST|@@|OAKUM|@@|FOG|@@');
    expect(metadata).toMatchObject({ title: 'LOW WATER', subtitle: 'A ghost story' });
  });

  it('show by a long note on the book that the first heading is the title', () => {
    const draft = '# Low Water|This book began on a ferry.|@@|# Chapter 1|@|# Chapter 2|@';
    expect(structure(format, draft).metadata.title).toBe('Low Water');
  });

  it('give no author in the name of a series', () => {
    const { metadata } = structure(
      format,
      '# Low Water|Harbour Trilogy|## Chapter 1|@|## Chapter 2|@',
    );
    expect(metadata.author).toBeUndefined();
  });

  it('give the author in a Spanish copyright line', () => {
    const draft = '# Bajamar|Copyright © 2024 por Ilse Rook|## Capítulo 1|@|## Capítulo 2|@';
    expect(structure(format, draft).metadata.author).toBe('Ilse Rook');
  });

  it('leave the only part, under the byline, as a part', () => {
    const draft = '# Low Water|by Ilse Rook|## Outward Bound|### Chapter 1|@|### Chapter 2|@';
    expect(structure(format, draft).contents).toBe('Outward Bound [Chapter 1, Chapter 2]');
  });
});

it('takes no title from a callout at the top of a Markdown file', () => {
  const { metadata, blocks } = structure('markdown', '::: note / # Still a Draft / :::|@');
  expect(metadata.title).toBeUndefined();
  expect(blocks[0].kind).toBe('aside');
});

describe.each(FORMATS)('the top of a manuscript in %s', (format) => {
  it.each([
    ['A Winter of Ferries.|@@@@', 'A Winter of Ferries.'],
    ['"Slack Water"|Ann Rook|@@', 'Slack Water'],
    ['# Slack Water|## Chapter 1|@|## Chapter 2|@|# Chapter 3|@', 'Slack Water'],
    ['《渡船》 作者：林舟|第一章 雾|@|第二章 灯|@', '渡船'],
    ['slack water|by annrook|@@', 'slack water'],
    ['The Slack Water|@@@', 'The Slack Water'],
    ['The Ferry was late.|@@@', undefined],
    ['"Hello, Ann Rook."|@@@', undefined],
  ])('"%s" has the title %s', (draft, title) => {
    expect(structure(format, draft).metadata.title).toBe(title);
  });

  it("keeps a story's length among its other particulars", () => {
    const fields = 'Rating: T|Genre: Drama|Saved: 2016-04-27 20:11:03|Word count: 3,020';
    const { text } = structure(format, `# Slack Water|by Ann Rook|${fields}|${CHAPTERS}`);
    expect(text).toContain('Word count: 3,020');
  });

  it('has a copyright notice that is no heading', () => {
    const draft = 'Slack Water|Copyright (C) 2009 Ann Rook|Chapter 1|@|Chapter 2|@';
    expect(structure(format, draft).contents).toBe('<copyright>, Chapter 1, Chapter 2');
  });

  it('has a copyright page that a credit does not cut in two', () => {
    const page = '© 2020 Ann Rook|Set in Caslon|— cover by Tom Pell|All rights reserved.';
    expect(structure(format, `${page}|${CHAPTERS}`).contents).toBe(
      '<copyright>, Chapter 1, Chapter 2',
    );
  });

  it('is front matter up to the prologue', () => {
    const draft = `# The Harbour|@@|# Prologue|@|${CHAPTERS}|# Chapter 3|@`;
    expect(structure(format, draft).contents).toMatch(/^<The Harbour>, Prologue, Chapter 1/);
  });

  it("takes no editor's credit for a subtitle", () => {
    const { metadata } = structure(format, `# Slack Water|### Edited by Tom Pell|${CHAPTERS}`);
    expect(metadata.subtitle).toBeUndefined();
  });
});

it('finds the title under a list of contents', () => {
  const draft = '## Contents|- Ballast / - Oakum|# Slack Water|by Ann Rook|## Ballast|@|## Oakum|@';
  const { metadata, contents } = structure('markdown', draft);
  expect(metadata).toMatchObject(NAMES);
  expect(contents).toBe('<Contents>, Ballast, Oakum');
});

it('takes no title from an item of a list', () => {
  expect(structure('markdown', '- Salt|@@@').metadata.title).toBeUndefined();
});

it('leaves out the whole table that holds the contact details', () => {
  const table =
    '<table><tr><td><p>Ann Rook<p>12 Quay Street<p>503-555-0142<p>May 2021<td>Fantasy</table>';
  const page = `${table}<center><p>Slack Water<p>by Ann Rook</center><p>The ferry left.`;
  expect(structureFile('html', page).text.trim()).toBe('The ferry left.');
});

it("makes no sidebars of a cover page's boxes", () => {
  const boxes = ['<big><big><big>Slack Water</big></big></big>', 'A Life Afloat', 'Quay Press'];
  const cover = boxes.map((line) => `<aside>${line}</aside>`).join('');
  const book = structureFile('html', `${cover}<h1>Chapter 1</h1><p>The ferry left before dawn.`);
  expect(book.metadata).toMatchObject({ title: 'Slack Water', subtitle: 'A Life Afloat' });
  expect(book.document.titlePageLines).toEqual(['Quay Press']);
  expect(book.blocks.map(({ kind }) => kind)).toEqual(['paragraph']);
});

it('finds the title where the Title style heads each chapter too', () => {
  const book = structure('docx', '{title}Low Water|{title}Salt|@@|{title}Tar|@@|{title}Oak|@@');
  expect(book.metadata.title).toBe('Low Water');
  expect(book.contents).toBe('Salt, Tar, Oak');
});

it.each(FORMATS)('takes prose before the second chapter for the first, in %s', (format) => {
  const { contents } = structure(format, '# Low Water|by Ann Rook|@|## Chapter 2|@|## Chapter 3|@');
  expect(contents).toBe('…, Chapter 2, Chapter 3');
});

describe.each(FORMATS)('the opening in %s', (format) => {
  it('has no author in a greeting', () => {
    const { metadata, text } = structure(format, '# Low Water|Hey Ilse,|@@');
    expect(metadata.author).toBeUndefined();
    expect(text).toContain('Hey Ilse,');
  });
});

describe.each(['markdown', 'html', 'docx'] as const)('the marked opening in %s', (format) => {
  it.each([
    ['{bold}The Ferry Years: Book 2', 'The Ferry Years: Book 2'],
    ['## Book II of the Ferry Trilogy', 'Book II of the Ferry Trilogy'],
  ])('has a subtitle in "%s"', (line, subtitle) => {
    expect(structure(format, `# Low Water|${line}|${CHAPTERS}`)).toMatchObject({
      metadata: { title: 'Low Water', subtitle },
      contents: 'Chapter 1, Chapter 2',
    });
  });

  it("has a title of the chapters' level after the contents", () => {
    const draft = '# Contents|Ballast|Oakum|# Slack Water|by Ann Rook|# Ballast|@|# Oakum|@';
    expect(structure(format, draft)).toMatchObject({
      metadata: NAMES,
      contents: '<Contents>, Ballast, Oakum',
    });
  });

  it('has a plain title over bold ones', () => {
    const draft = 'Low Water|{bold}The Quay|@@|{bold}The Bar|@@|{bold}The Sea|@@';
    expect(structure(format, draft)).toMatchObject({
      metadata: { title: 'Low Water' },
      contents: 'The Quay, The Bar, The Sea',
    });
  });
});

it('takes a narrator over a rule for no subtitle, and a greeting for no title', () => {
  expect(structure('markdown', '# Low Water|Tom|---|@@').metadata.subtitle).toBeUndefined();
  expect(structure('markdown', 'Dear Tom|@').metadata.title).toBeUndefined();
});
