import { FORMATS, LAID_OUT, structure } from '../testing/shorthand';

const TITLE = 'The Glass Weir|by Ida Marsh';
const BODY = '# Chapter 1|@|# Chapter 2|@';
const NOTICE = 'Copyright © 2021 Ida Marsh|All rights reserved.|Cover by Tom Reed';

describe.each(FORMATS)('front and back matter in %s', (format) => {
  it('gives the copyright notice, dedication and epigraph a page each, with no page break', () => {
    const { contents, blocks } = structure(
      format,
      `${TITLE}|${NOTICE}|For Mum and Dad|“All water is one water.”|— Old saying|${BODY}`,
    );
    expect(contents).toBe('<copyright>, <dedication>, <epigraph>, Chapter 1, Chapter 2');
    expect(blocks[4]).toMatchObject({
      kind: 'quote',
      epigraph: true,
      attribution: ['— Old saying'],
    });
  });

  it('knows pages by their headings', () => {
    const { document } = structure(
      format,
      `# Dedication|To Jo.|# Prologue|@|${BODY}|# Acknowledgements|@|# Also by Ida Marsh|@|# About the Author|@`,
    );
    expect(document.sections.map(({ role, kind }) => `${role} ${kind ?? ''}`.trim())).toEqual([
      'frontmatter dedication',
      'chapter prologue',
      'chapter',
      'chapter',
      'backmatter acknowledgments',
      'backmatter alsoBy',
      'backmatter aboutAuthor',
    ]);
  });

  it('takes no opening sentence for a dedication', () => {
    expect(structure(format, 'For a week it rained.|@').contents).toBe('…');
  });

  it.each([
    ['Salt\t3|Iron\t117'],
    ['Salt ........ 3|Iron ........ 117'],
    ['Salt . . . . 3 / Iron . . . . 117'],
    ['Salt 3|Iron 117'],
  ])('drops the page numbers of the typed contents %j', (list) => {
    const { contents, blocks } = structure(format, `# Contents|${list}|# Salt|@|# Iron|@`);
    expect(contents).toBe('<Contents>, Salt, Iron');
    expect(JSON.stringify(blocks)).not.toContain('117');
    expect(JSON.stringify(blocks).match(/internalLink/g)).toHaveLength(2);
  });

  it('makes no chapters of contents typed over marked chapters', () => {
    const list =
      'Table of Contents|Chapter 1: Salt .... 3|Chapter 2: Iron .... 117|Chapter 3: Tar .... 140';
    const { contents, blocks } = structure(
      format,
      `${list}|# Chapter 1: Salt|@|# Chapter 2: Iron|@|# Chapter 3: Tar|@`,
    );
    expect(contents).toMatch(/^<[^>]+>, Chapter 1: Salt, Chapter 2: Iron, Chapter 3: Tar$/);
    expect(JSON.stringify(blocks)).not.toContain('117');
  });
});

describe.each(LAID_OUT)('page breaks in %s', (format) => {
  it('part front pages of any kind', () => {
    expect(
      structure(
        format,
        `${TITLE}|{page}${NOTICE}|{page center}Mum, this one is yours|{page italic}All water is one water in the end.|${BODY}`,
      ).contents,
    ).toBe('<copyright>, <…>, <epigraph>, Chapter 1, Chapter 2');
  });

  it('end a headed copyright page', () => {
    expect(structure(format, `# Copyright|${NOTICE}|{page}For Jo|${BODY}`).contents).toBe(
      '<Copyright>, <dedication>, Chapter 1, Chapter 2',
    );
  });

  it('set off a copyright page at the end', () => {
    expect(structure(format, `${BODY}|{page}${NOTICE}`).contents).toBe(
      'Chapter 1, Chapter 2, <copyright>',
    );
  });
});

describe.each(FORMATS)('less familiar pages in %s', (format) => {
  const chapters = '# Chapter 1|@|# Chapter 2|@|# Chapter 3|@';

  it('are matter where they speak of the book, or lie beyond a page that does', () => {
    const draft = `# The Quay Series|@|# A Note on the Tides|@|# Undertow|@|${chapters}|# Landfall|@|# Sneak Peek|@|# Find Me Online|@`;
    expect(structure(format, draft).contents).toBe(
      '<The Quay Series>, <A Note on the Tides>, Undertow, Chapter 1, Chapter 2, Chapter 3, Landfall, <Sneak Peek>, <Find Me Online>',
    );
  });

  it('are chapters in the middle of the book', () => {
    expect(structure(format, '# Ballast|@|# A Note on the Door|@|# Oakum|@').contents).toBe(
      'Ballast, A Note on the Door, Oakum',
    );
  });
});

describe.each(FORMATS)('notices in %s', (format) => {
  it('are a copyright page as the very last lines', () => {
    expect(structure(format, `${BODY}|© 2021 Ida Marsh. All rights reserved.`).contents).toBe(
      'Chapter 1, Chapter 2, <copyright>',
    );
  });

  it('begin with the publisher above them', () => {
    expect(structure(format, `${TITLE}|Published by Weir Press|${NOTICE}|${BODY}`).contents).toBe(
      '<copyright>, Chapter 1, Chapter 2',
    );
  });

  it.each(['License', 'About Ann Rook', 'Glossary of Terms', 'Daftar Pustaka', 'Nota del autor'])(
    'such as "%s" are back matter',
    (name) => {
      expect(structure(format, `${BODY}|# ${name}|@`).contents).toBe(
        `Chapter 1, Chapter 2, <${name}>`,
      );
    },
  );
});
