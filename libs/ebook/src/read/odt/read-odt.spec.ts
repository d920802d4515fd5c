import { picture } from '../../testing/books';
import { PROSE, sketch } from '../../testing/sketch';
import { sourceOf } from '../office/testing/source';
import { h, type OdtParts, odtReader, p, span, style } from './testing/odt-file';

const read = (body: string, parts?: OdtParts) => sketch(odtReader(body, parts));
const source = (body: string, parts?: OdtParts) => sourceOf(odtReader(body, parts));
const item = (content: string) => `<text:list-item>${content}</text:list-item>`;
const level = (depth: number, format: string, more = 'style:num-suffix="."') =>
  `<text:list-level-style-number text:level="${depth}" style:num-format="${format}" ${more}/>`;
const frame = (content: string, more = '') =>
  `<draw:frame svg:width="2in" svg:height="1in" ${more}>${content}</draw:frame>`;
const IMAGE = '<draw:image xlink:href="Pictures/a.png"/><svg:desc>A map</svg:desc>';

describe('text in an OpenDocument file', () => {
  it('finds the title and chapters through automatic styles', () => {
    const automatic = style('P1', 'paragraph', '', 'style:parent-style-name="Title"');
    const body =
      p('Low Water', 'P1') + h('The Quay') + p(PROSE) + p('The Keys', 'Heading_20_1') + p(PROSE);
    expect(read(body, { automatic })).toMatchObject({
      metadata: { title: 'Low Water' },
      outline: ['chapter The Quay', 'chapter The Keys'],
    });
  });

  it('nests spans, and counts white space as the format does', () => {
    const automatic =
      style('T1', 'text', 'fo:font-style="italic"') + style('T2', 'text', 'fo:font-weight="700"');
    const body = p(`\n  She ${span(` never ${span('once', 'T2')}`, 'T1')}<text:s/>went\n back.`);
    expect(read(body, { automatic }).blocks).toEqual([
      'She emphasis(never strong(once)) went back.',
    ]);
  });

  it('gives the layout of a paragraph', () => {
    const layout =
      'fo:margin-top="0.5in" fo:text-indent="24pt" fo:border-bottom="1pt solid #000" fo:break-before="page" style:writing-mode="rl-tb" fo:text-align="left"';
    expect(
      source(p('שלום', 'P1'), { automatic: style('P1', 'paragraph', layout) }).paragraphs,
    ).toMatchObject([
      {
        spaceBefore: 36,
        firstLineIndent: 2,
        borderBelow: true,
        pageBreakBefore: true,
        direction: 'rtl',
        align: 'left',
      },
    ]);
  });

  it('keeps ruby and the language of a phrase', () => {
    const automatic = style('T1', 'text', 'fo:language="fr" fo:country="FR"');
    const ruby =
      '<text:ruby><text:ruby-base>灯台</text:ruby-base><text:ruby-text>とうだい</text:ruby-text></text:ruby>';
    expect(
      read(p(PROSE) + p(`She said ${span('je ne sais pas', 'T1')} of ${ruby}.`), { automatic })
        .blocks[1],
    ).toBe('She said fr-FR(je ne sais pas) of ruby(灯台|とうだい).');
  });

  it('leaves out comments, deletions, hidden text and the contents', () => {
    const body =
      `<text:tracked-changes><text:changed-region text:id="d"><text:deletion>${p('old')}</text:deletion></text:changed-region></text:tracked-changes>` +
      `<text:table-of-content><text:index-body>${p('One 1')}</text:index-body></text:table-of-content>` +
      p(`It was <text:change-start text:change-id="d"/>dark`) +
      p(
        `then <text:change-end text:change-id="d"/>light.<office:annotation>${p('Really?')}</office:annotation>${span('secret', 'T1')}`,
      );
    expect(read(body, { automatic: style('T1', 'text', 'text:display="none"') })).toMatchObject({
      blocks: ['It was light.'],
      codes: ['TRACKED_CHANGES', 'CONTENTS_REPLACED', 'COMMENTS_OMITTED', 'HIDDEN_TEXT_OMITTED'],
    });
  });

  it('does not take a text file that LibreOffice opened for code', () => {
    expect(read(p(PROSE, 'Preformatted_20_Text').repeat(2)).blocks).toEqual([PROSE, PROSE]);
  });

  it('keeps notes, and cites one twice', () => {
    const note = `<text:note text:id="n" text:note-class="endnote"><text:note-citation>i</text:note-citation><text:note-body>${p('Oil.')}</text:note-body></text:note>`;
    expect(read(p(`a${note} b<text:note-ref text:ref-name="n">i</text:note-ref>`))).toMatchObject({
      blocks: ['a[^endnote 1] b[^endnote 1]'],
      notes: { 'endnote 1': 'Oil.' },
    });
  });

  it('links to addresses and to headings by their words', () => {
    const links =
      '<text:a xlink:href="https://example.com/">a</text:a> <text:a xlink:href="#2.The%20Keys|outline">b</text:a>';
    const { blocks, document } = read(h('The Quay') + p(links) + h('The Keys') + p(PROSE));
    expect(blocks[0]).toBe('[a](https://example.com/) [b](#2.The Keys|outline)');
    expect(document.sections[1].anchors).toEqual(['2.The Keys|outline']);
  });

  it('stops at the paragraph limit', () => {
    expect(sourceOf(odtReader(p(PROSE).repeat(50)), { paragraphLimit: 3 }).blocks).toHaveLength(3);
  });

  it.each([
    ['PROTECTED', { 'META-INF/manifest.xml': '<m><manifest:encryption-data/></m>' }],
    ['DAMAGED', { 'content.xml': '<office:document-content>' }],
    ['DAMAGED', { 'content.xml': '<other/>' }],
  ])('refuses a file as %s', (code, files) => {
    expect(() => read('', { files })).toThrow(expect.objectContaining({ code }));
  });
});

describe('lists and tables in an OpenDocument file', () => {
  it('nests lists, and counts on after a paragraph', () => {
    const automatic = `<text:list-style style:name="L">${level(1, '1')}${level(2, 'a')}</text:list-style>`;
    const body =
      `<text:list text:style-name="L">${item(p('One') + p('More') + `<text:list>${item(p('Inner'))}</text:list>`)}</text:list>` +
      p(PROSE) +
      `<text:list text:style-name="L" text:continue-numbering="true">${item(p('Two'))}</text:list>`;
    expect(read(body, { automatic }).blocks).toEqual([
      'decimal(One ¶ More ¶ lower-alpha(Inner))',
      PROSE,
      'decimal from 2(Two)',
    ]);
  });

  it("numbers headings in the document's language", () => {
    const styles =
      '<style:default-style style:family="paragraph"><style:text-properties fo:language="de"/></style:default-style>' +
      `<text:outline-style style:name="Outline">${level(1, 'One', 'style:num-prefix="Kapitel "')}</text:outline-style>`;
    const { paragraphs } = source(h('Ankunft') + h('Nebel'), { styles });
    expect(paragraphs.map(({ runs }) => runs[0].atom)).toEqual([
      'Kapitel Eins Ankunft',
      'Kapitel Zwei Nebel',
    ]);
  });

  it('keeps header rows and merged cells', () => {
    const cell = (text: string, more = '') =>
      `<table:table-cell ${more}>${p(text)}</table:table-cell>`;
    const row = (cells: string) => `<table:table-row>${cells}</table:table-row>`;
    const head = row(
      cell('Tides', 'table:number-columns-spanned="2"') + '<table:covered-table-cell/>',
    );
    const rest = row(cell('low', 'table:number-columns-repeated="2"'));
    const table = `<table:table><table:table-header-rows>${head}</table:table-header-rows>${rest}</table:table>`;
    expect(read(table).blocks).toEqual(['table(th:2 wide:Tides / low | low)']);
  });
});

describe('frames in an OpenDocument file', () => {
  const files = { 'Pictures/a.png': 'picture' };

  it('makes a figure of a frame that holds a picture and its caption', () => {
    const body = p(
      frame(`<draw:text-box>${p(`${frame(IMAGE)}The coast`, 'Caption')}</draw:text-box>`),
    );
    expect(read(body, { files }).blocks).toEqual(['figure(A map: The coast)']);
  });

  it("crops by the picture's own resolution, and mirrors and turns it", async () => {
    const png = await picture(400, 200).withMetadata({ density: 200 }).png().toBuffer();
    const automatic = style(
      'fr',
      'graphic',
      'fo:clip="rect(0.25in, 0in, 0in, 1in)" style:mirror="horizontal"',
    );
    const body = p(
      frame(IMAGE, 'draw:style-name="fr" draw:transform="rotate (-1.5707963) translate (1in 0in)"'),
    );
    expect(source(body, { automatic, files: { 'Pictures/a.png': png } }).pictures).toMatchObject([
      {
        crop: { left: expect.closeTo(0.5), top: expect.closeTo(0.25), right: 0, bottom: 0 },
        mirrorHorizontally: true,
        rotation: 90,
      },
    ]);
  });

  it('puts a picture that is anchored to a page on that page', () => {
    const body =
      frame(IMAGE, 'text:anchor-page-number="2"') +
      p(PROSE) +
      p(`<text:soft-page-break/>${PROSE}`) +
      p(PROSE);
    expect(read(body, { files }).blocks).toEqual([PROSE, PROSE, 'figure(A map)', PROSE]);
  });

  it('keeps formulas, as displays only where they stand alone', () => {
    const math =
      '<math><semantics><msqrt><mi>x</mi></msqrt><annotation>sqrt x</annotation></semantics></math>';
    const object = frame('<draw:object xlink:href="./Object 1"/>');
    const tex =
      '<draw:g><svg:title>TexMaths</svg:title><svg:desc>12§display§y^2§svg</svg:desc></draw:g>';
    expect(
      read(p(object) + p(`So ${object} or ${tex}.`), { files: { 'Object 1/content.xml': math } })
        .blocks,
    ).toEqual(['center(display(√x))', 'So math(√x) or math(y^2).']);
  });

  it('tells a drawn line from a chart that is left out', () => {
    const line = '<draw:line svg:x1="0in" svg:y1="0in" svg:x2="3in" svg:y2="0in"/>';
    expect(
      source(p(line) + p(frame('<draw:object xlink:href="./Chart"/>'))).paragraphs,
    ).toMatchObject([{ drawnLine: true }, { warnings: [{ code: 'DRAWING_OMITTED' }] }]);
  });
});
