import type { ReadContext } from '../../model/reader';
import { textOfRuns } from '../../model/source/runs';
import { PROSE, sketch } from '../../testing/sketch';
import { sourceOf } from '../office/testing/source';
import { readRtf } from './read-rtf';

const r = String.raw;
const reader = (file: string) => (context: ReadContext) => readRtf(Buffer.from(file), context);
const read = (body: string) => sketch(reader(r`{\rtf1\ansi ${body}}`));
const source = (body: string) => sourceOf(reader(r`{\rtf1\ansi ${body}}`));
/** TypeScript would take `\u` for its own escape. */
const u = (code: number, standIn = '?') => `\\u${code}${standIn}`;

describe('characters in an RTF file', () => {
  it.each([
    ['the Western code page', r`caf\'e9 \'93so\'94`, 'café “so”'],
    ["the document's code page", r`\ansicpg1251 \'cc\'e8\'f0`, 'Мир'],
    ['the Mac', r`\mac caf\'8e`, 'café'],
    [
      "each font's code page",
      r`\ansicpg1251{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset238 B;}}\f0 \'e9 {\f1 \'a3\'f3d\'9f} \'e9`,
      'é Łódź é',
    ],
    [
      'fonts that are all called Western',
      r`\ansicpg1251\deff0{\fonttbl{\f0\fcharset0 A;}}\'cc\'ee\'f0\'e5`,
      'Море',
    ],
    ['two bytes, the second unescaped', r`{\fonttbl\f0\fcharset128 A;}\f0 \'83A\'95\\`, 'ア表'],
    [
      'a right-to-left font',
      r`{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset177 B;}}\f0\rtlch\af1 \'e9\'ed`,
      'ים',
    ],
    [
      'Unicode with stand-ins',
      `${u(321)}${u(243, r`\'f3`)}d{\\uc2${u(28783, r`\'3f\'3f`)}}{\\uc0${u(378, ' ')}}`,
      'Łód灯ź',
    ],
    ['a surrogate pair', u(-10179) + u(-8704), '😀'],
    ['named characters', r`a\emdash b\~c\-d \{e\}`, 'a—b\u00a0cd {e}'],
    ['a symbol font', r`{\fonttbl{\f1\fcharset2 Symbol;}}so {\f1 p\'b4}`, 'so π×'],
    ['UTF-8, as scripts write it', 'Łódź 灯台', 'Łódź 灯台'],
  ])('decodes %s', (_, body, text) => {
    expect(read(body).blocks).toEqual([text]);
  });
});

describe('text in an RTF file', () => {
  it('finds the title and chapters by their styles, and reads the properties', () => {
    const header = r`{\stylesheet{Normal;}{\s1\sbasedon0 heading 1;}{\s2 Title;}}{\info{\title Draft}{\author Ann Rook}}`;
    const body = r`${header}\s2 Low Water\par\pard\s1 The Quay\par\pard ${PROSE}\par\outlinelevel0 The Keys\par\pard ${PROSE}\par`;
    expect(read(body)).toMatchObject({
      metadata: { title: 'Low Water' },
      outline: ['chapter The Quay', 'chapter The Keys'],
    });
    expect(source(body).properties).toEqual({ title: 'Draft', author: 'Ann Rook' });
  });

  it('ends formatting with its group, with a zero or with plain', () => {
    expect(read(r`a {\i b {\b c}} \b d\b0  \scaps e\plain  f{\super 2}`).blocks).toEqual([
      'a emphasis(b strong(c)) strong(d) smallCaps(e) fsuperscript(2)',
    ]);
  });

  it('gives the layout of a paragraph', () => {
    const body = r`\qc\sb720\fi480\brdrt\brdrnone\brdrb\brdrs a\par\pard b\sect\sectd c\sect\sectd\sbknone d\par`;
    expect(source(body).paragraphs).toMatchObject([
      {
        align: 'center',
        spaceBefore: 36,
        firstLineIndent: 2,
        borderAbove: undefined,
        borderBelow: true,
      },
      { align: undefined, pageBreakBefore: false },
      { pageBreakBefore: true },
      { pageBreakBefore: false },
    ]);
  });

  it('leaves out comments, deletions, hidden text, headers and the contents', () => {
    const body = r`{\header Rook}{\field{\*\fldinst TOC \\o}{\fldrslt One 1\par}}It was {\deleted dark\par}light.{\*\atnid A}{\*\annotation No}{\v secret}{\xe{index}}{\*\unknown x}`;
    expect(read(body)).toMatchObject({
      blocks: ['It was light.'],
      codes: [
        'HEADERS_OMITTED',
        'CONTENTS_REPLACED',
        'TRACKED_CHANGES',
        'COMMENTS_OMITTED',
        'HIDDEN_TEXT_OMITTED',
      ],
    });
  });

  it('keeps notes, without their own marks', () => {
    const body = r`a{\super\chftn{\footnote\pard\plain\chftn  Oil.}} b{\super *}{\*\footnote\ftnalt{\super *} Wax.}`;
    expect(read(body)).toMatchObject({
      blocks: ['a[^footnote 1] b[^endnote 2]'],
      notes: { 'footnote 1': 'Oil.', 'endnote 2': 'Wax.' },
    });
  });

  it('keeps links, ruby and the language of a phrase', () => {
    const link = r`{\field{\*\fldinst{HYPERLINK "https://example.com/"}}{\fldrslt here}}`;
    const ruby = r`{\field{\*\fldinst EQ \\o\\ad(\\s\\${'up'} 9(${u(12402)}),${u(28783)})}{\fldrslt}}`;
    expect(
      read(r`\lang1033 ${PROSE}\par See ${link}, ${ruby} and {\lang1036 je ne sais pas}.`)
        .blocks[1],
    ).toBe('See [here](https://example.com/), ruby(灯|ひ) and fr(je ne sais pas).');
  });

  it('keeps a formula, and not the picture of it', () => {
    const math = r`{\mmath{\*\moMath{\mf{\mfPr{\mctrlPr}}{\mnum{\i{\mr\msty2 a}}}{\mden{\mr 2}}}}{\mmathPict{\pict\pngblip 00}}}`;
    expect(read(`So ${math}.`).blocks).toEqual(['So math(a/2).']);
  });

  it('reads what TextEdit writes', () => {
    const body = `{\\*\\expandedcolortbl;;}\\f0 ${PROSE}\\\nOne\\uc0${u(8232, ' ')}two.{{\\NeXTGraphic map.png \\width20}\\'ac}`;
    expect(source(body).paragraphs.map(({ runs }) => textOfRuns(runs))).toEqual([
      PROSE,
      'One\ntwo.',
    ]);
    expect(read(body).codes).toEqual(['IMAGE_NOT_EMBEDDED']);
  });

  it("keeps Scrivener's footnotes, and not its annotations or style marks", () => {
    const body = r`<$Scr_Ps::0>She left.\{\\Scrv_annot \\text=Check{\i  this}\par twice\\end_Scrv_annot\}\{\\Scrv_fn=By {\i ferry}.\\end_Scrv_fn\}<!$Scr_Ps::0>`;
    expect(read(body)).toMatchObject({
      blocks: ['She left.[^footnote 1]'],
      notes: { 'footnote 1': 'By emphasis(ferry).' },
      codes: ['COMMENTS_OMITTED'],
    });
  });
});

describe('lists and tables in an RTF file', () => {
  const lists = r`{\*\listtable{\list{\listlevel\levelnfc2\levelstartat1{\leveltext\'02\'00.;}}{\listlevel\levelnfc23{\leveltext\'01o;}}\listid7}}{\*\listoverridetable{\listoverride\listid7\ls1}}`;

  it.each([
    [
      'the list table',
      r`${lists}\ls1 a\par\ilvl1 b\par\ilvl0 c\par`,
      'lower-roman(a ¶ bullet(b) | c)',
    ],
    [
      'stored numbers alone',
      r`{\listtext 4.\tab}a\par{\listtext 5.\tab}b\par`,
      'decimal from 4(a | b)',
    ],
    ['WordPad', r`{\*\pn\pnlvlblt{\pntxtb\'b7}}a\par b\par`, 'bullet(a | b)'],
  ])('makes a list from %s', (_, body, list) => {
    expect(read(body).blocks).toEqual([list]);
  });

  it('merges cells across and down', () => {
    const body = r`\trowd\trhdr\cellx2000\intbl Tides\cell\row
\trowd\clvmgf\cellx1000\cellx2000 May\cell high\cell\row
\trowd\clvmrg\cellx1000\cellx2000\cell low\cell\row\pard After.`;
    expect(read(body).blocks).toEqual([
      'table(th:2 wide:Tides / 2 tall:May | high / low)',
      'After.',
    ]);
  });

  it('nests a table, without the copy for old programs', () => {
    const body = r`\intbl a\cell\itap2 b\nestcell c\nestcell{\*\nesttableprops\trowd\nestrow}{\nonesttables x\par}\itap1\cell\row`;
    expect(read(body).blocks).toEqual(['table(a | table(b | c))']);
  });
});

describe('drawings in an RTF file', () => {
  const property = (name: string, value: string | number) => r`{\sp{\sn ${name}}{\sv ${value}}}`;

  it('takes a picture once, with its crop and its turn', () => {
    const properties =
      property('wzDescription', 'A map') + property('rotation', 90 * 65536) + property('fFlipH', 1);
    const body = r`{\*\shppict{\pict{\*\picprop${properties}}\picwgoal1000\pichgoal500\piccropl250\pngblip{\*\blipuid 99}6162
63}}{\nonshppict{\pict\wmetafile8 00}}`;
    expect(read(body).blocks).toEqual(['figure(A map)']);
    expect(source(body).pictures).toMatchObject([
      { bytes: Buffer.from('abc'), crop: { left: 0.25 }, rotation: 90, mirrorHorizontally: true },
    ]);
  });

  it('takes binary data as it is', () => {
    expect(source(r`{\pict\pngblip\bin3 }\{}`).pictures).toMatchObject([
      { bytes: Buffer.from('}\\{') },
    ]);
  });

  it('reads a text box once, and knows a drawn line', () => {
    const box = r`{\shp{\*\shpinst\shptop900{\shptxt Boxed.\par}}{\shprslt Boxed.}}`;
    expect(read(`Beside.${box}`).blocks).toEqual(['Beside.', 'aside(Boxed.)']);
    expect(source(r`{\shp{\*\shpinst\shpleft0\shpright4000}}\par`).paragraphs).toMatchObject([
      { drawnLine: true },
    ]);
  });
});

describe('a faulty RTF file', () => {
  it.each([
    ['too few', r`{\rtf1{\i a\par b}`],
    ['too many', r`{\rtf1{\i a}}\par b\par}`],
  ])('is read whole with %s closing braces', (_, file) => {
    expect(sourceOf(reader(file)).paragraphs).toHaveLength(2);
  });

  it.each([
    ['DAMAGED', r`{\rtf1 It stops in the midd`],
    ['OVER_LIMIT', r`{\rtf1 ${'{'.repeat(300)}}`],
    ['OVER_LIMIT', r`{\rtf1\itap99999999 a\par}`],
  ])('is refused as %s', (code, file) => {
    expect(() => sourceOf(reader(file))).toThrow(expect.objectContaining({ code }));
  });

  it('is not read past the paragraph limit', () => {
    expect(
      sourceOf(reader(r`{\rtf1 a\par b\par c\par cut of`), { paragraphLimit: 2 }).blocks,
    ).toHaveLength(2);
  });
});
