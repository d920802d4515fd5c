import { PROSE } from '../../testing/sketch';
import { bookmark, field, p, readWord, run, style, styled, val } from './testing/word-file';

const blocksOf = (...args: Parameters<typeof readWord>) => readWord(...args).blocks;
const COURIER = '<w:rFonts w:ascii="Courier New"/>';

describe('text in a Word file', () => {
  it('joins runs and nests their styles', () => {
    const runs =
      run('a ') +
      run('b', '<w:b/>') +
      run('c', '<w:b/><w:i/>') +
      run('d', val('b', 0)) +
      run('2', val('vertAlign', 'superscript'));
    expect(blocksOf(p(runs))).toEqual(['a strong(bemphasis(c))dsuperscript(2)']);
  });

  it('sets emphasis upright inside an italic paragraph', () => {
    const italic = '<w:rPr><w:i/></w:rPr>';
    const styles = style('Letter', 'Letter', italic) + style('Em', 'Emphasis', italic, 'character');
    expect(
      blocksOf(styled('Letter', run('Come ') + run('now', val('rStyle', 'Em'))), {
        xml: { styles },
      }),
    ).toEqual(['emphasis(Come )now']);
  });

  it('groups quotations, stanzas and listings by their styles', () => {
    const body =
      styled('Quote', 'One.') +
      styled('Quote', 'Two.') +
      styled('Verse', 'Low tide,') +
      styled('Verse', '\tgrey sand.') +
      styled('Verse', '') +
      styled('Verse', 'Gulls.') +
      styled('SourceCode', 'if (a)') +
      styled('SourceCode', '') +
      styled('SourceCode', '  b();');
    expect(blocksOf(body)).toEqual([
      'quote(One. ¶ Two.)',
      'verse(Low tide, / >>grey sand.)',
      'verse(Gulls.)',
      'pre(if (a)\n\n  b();)',
    ]);
  });

  it('finds typed verse, indented quotations and scene breaks', () => {
    const verse = p('The tide is out,') + p('the boats lie down') + p('and sleep.');
    const body =
      p(PROSE).repeat(12) +
      p('') +
      p(PROSE) +
      p('* * *') +
      verse +
      p(PROSE, '<w:ind w:left="720"/>');
    expect(blocksOf(body).slice(12)).toEqual([
      '⁂',
      PROSE,
      '⁂',
      'verse(The tide is out, / the boats lie down / and sleep.)',
      `quote(${PROSE})`,
    ]);
  });

  it('takes Courier for code, unless the whole manuscript is typed in it', () => {
    expect(
      blocksOf(p(PROSE) + p(run('ls -l', COURIER)) + p(run('Run ') + run('ls', COURIER))),
    ).toEqual([PROSE, 'pre(ls -l)', 'Run code(ls)']);
    expect(blocksOf(p(run(PROSE, COURIER)))).toEqual([PROSE]);
  });

  it('puts a drop capital back on its word', () => {
    expect(blocksOf(p('O', '<w:framePr w:dropCap="drop"/>') + p('nce.'))).toEqual(['Once.']);
  });

  it('keeps insertions, and leaves out deletions, comments and hidden text', () => {
    const body =
      p(
        `${run('It was ')}<w:del><w:r><w:delText>dark</w:delText></w:r></w:del><w:ins>${run('light')}</w:ins>`,
        '<w:rPr><w:del/></w:rPr>',
      ) +
      p(
        `<w:moveFrom>${run('gone')}</w:moveFrom>${run(' out.')}<w:r><w:commentReference w:id="0"/></w:r>${run('secret', '<w:vanish/>')}`,
      );
    expect(readWord(body, { xml: { comments: p('Really?') } })).toMatchObject({
      blocks: ['It was light out.'],
      codes: ['TRACKED_CHANGES', 'COMMENTS_OMITTED', 'HIDDEN_TEXT_OMITTED'],
    });
  });

  it('reads through content controls', () => {
    const control = (content: string) =>
      `<w:sdt><w:sdtPr>${val('alias', 'x')}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
    expect(blocksOf(control(p(control(run('Inside.')))))).toEqual(['Inside.']);
  });

  it('turns symbol fonts into Unicode, and reports what it cannot', () => {
    const symbol = (font: string, code: string) =>
      `<w:r><w:sym w:font="${font}" w:char="${code}"/></w:r>`;
    const runs =
      symbol('Symbol', 'F061') +
      run('p', '<w:rFonts w:ascii="Symbol"/>') +
      symbol('Symbol', 'F0F2') +
      symbol('Wingdings', 'F04A') +
      symbol('Wingdings 2', 'F061') +
      symbol('Symbol', 'F081');
    expect(readWord(p(runs))).toMatchObject({ blocks: ['απ∫☺❧'], codes: ['SYMBOL_OMITTED'] });
  });

  it('keeps an equation as a formula', () => {
    const part = (name: string, text: string) =>
      `<m:${name}><m:r><m:t>${text}</m:t></m:r></m:${name}>`;
    const math = `<m:oMath><m:f>${part('num', 'a+b')}${part('den', '2')}</m:f><m:sSup>${part('e', 'x')}${part('sup', 'n')}</m:sSup></m:oMath>`;
    expect(readWord(p(math))).toMatchObject({
      blocks: ['center(display((a+b)/2x^n))'],
      codes: [],
    });
  });

  it('reads Strict files, whatever their prefixes', () => {
    const rewrite = (xml: string) =>
      xml
        .replace(
          'schemas.openxmlformats.org/wordprocessingml/2006',
          'purl.oclc.org/ooxml/wordprocessingml',
        )
        .replace(/\bw:/g, 'x:')
        .replace('xmlns:w', 'xmlns:x');
    expect(
      blocksOf(p(PROSE) + p(run('So.', val('i', 'true')), '<w:ind w:start="36pt"/>'), { rewrite }),
    ).toEqual([PROSE, 'quote(emphasis(So.))']);
  });
});

describe('links and notes in a Word file', () => {
  it('follows hyperlinks, fields and bookmarks', () => {
    const links =
      `<w:hyperlink r:id="web">${run('a')}</w:hyperlink><w:hyperlink w:anchor="end">${run('b')}</w:hyperlink>` +
      field('HYPERLINK "https://example.org/" \\l "top"', 'c') +
      field('REF end \\h', 'd') +
      field('DATE', 'e');
    const { blocks, document } = readWord(
      p(links) + styled('Heading1', bookmark('end', run('Chapter 2'))) + p('So.'),
      { targets: { web: 'https://example.com/' } },
    );
    expect(blocks[0]).toBe(
      '[a](https://example.com/)[b](#end)[c](https://example.org/#top)[d](#end)e',
    );
    expect(document.sections[1].anchors).toEqual(['end']);
  });

  it('leaves out a note that a tracked change deleted', () => {
    const footnotes = `<w:footnote w:id="1">${p(`<w:del>${run('Gone.')}</w:del>`)}</w:footnote>`;
    expect(readWord(p('Text.'), { xml: { footnotes } }).notes).toEqual({});
  });

  it('keeps footnotes and endnotes apart, and cites one twice', () => {
    const mark = (kind: string) => `<w:r><w:${kind}Reference w:id="1"/></w:r>`;
    const note = (kind: string, text: string) =>
      `<w:${kind} w:id="0" w:type="separator">${p('')}</w:${kind}><w:${kind} w:id="1">${p(`<w:r><w:${kind}Ref/></w:r>${run(` ${text}`)}`)}</w:${kind}>`;
    const body = p(
      run('a') +
        field('NOTEREF n \\h', '1') +
        run('b') +
        bookmark('n', mark('footnote')) +
        mark('endnote'),
    );
    expect(
      readWord(body, {
        xml: { footnotes: note('footnote', 'Foot.'), endnotes: note('endnote', 'End.') },
      }),
    ).toMatchObject({
      blocks: ['a[^footnote 1]b{#n}[^footnote 1][^endnote 1]'],
      notes: { 'footnote 1': 'Foot.', 'endnote 1': 'End.' },
    });
  });
});

describe('tables and drawings in a Word file', () => {
  const cell = (text: string, format = '') => `<w:tc><w:tcPr>${format}</w:tcPr>${p(text)}</w:tc>`;
  const drawing = (content: string) =>
    `<w:r><w:drawing><wp:extent cx="2857500" cy="1905000"/><wp:docPr descr="A map"/>${content}</w:drawing></w:r>`;

  it('merges cells, and takes a caption from above', () => {
    const rows = [
      `<w:trPr><w:tblHeader/></w:trPr>${cell('Tides', val('gridSpan', 2))}`,
      cell('May', val('vMerge', 'restart')) + cell('high'),
      cell('', '<w:vMerge/>') + cell('low'),
    ];
    const table = `<w:tbl>${rows.map((row) => `<w:tr>${row}</w:tr>`).join('')}</w:tbl>`;
    expect(blocksOf(styled('Caption', 'Table 1') + table)).toEqual([
      'table(Table 1 / th:2 wide:Tides / 2 tall:May | high / low)',
    ]);
  });

  it('keeps a picture with its description, width and caption', () => {
    const bytes = Buffer.from('picture');
    const { blocks, document } = readWord(
      p(drawing('<a:blip r:embed="map.png"/>')) + styled('Caption', 'The coast'),
      { targets: { 'map.png': bytes } },
    );
    expect(blocks).toEqual(['figure(A map: The coast)']);
    expect(document.sections[0].blocks[0]).toMatchObject({ image: { widthShare: 0.5 } });
    expect([...document.images.values()]).toEqual([{ bytes, name: 'map.png' }]);
  });

  it.each([
    ['a linked picture', '<a:blip r:link="far"/>', 'IMAGE_NOT_EMBEDDED'],
    ['a chart', '<c:chart/>', 'DRAWING_OMITTED'],
  ])('gives the description of %s, with a warning', (_, content, code) => {
    expect(readWord(p(drawing(content)), { targets: { far: 'pictures/map.png' } })).toMatchObject({
      blocks: ['A map'],
      codes: [code],
    });
  });

  it('reads a text box once', () => {
    const box = `<w:txbxContent>${p('Boxed.')}</w:txbxContent>`;
    const both = `<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`;
    expect(blocksOf(p(run('Beside.') + both))).toEqual(['Beside.', 'aside(Boxed.)']);
  });
});
