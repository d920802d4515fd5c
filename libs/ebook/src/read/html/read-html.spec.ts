import { PROSE, sketch } from '../../testing/sketch';
import { declaredHtmlEncoding } from './declared-encoding';
import { readHtml } from './read-html';

const read = (html: string) => sketch((context) => readHtml(html, context));

describe('readHtml', () => {
  it.each([
    [
      'tag soup',
      '<P>One&nbsp;two <b>three.<p>Four</b> <font color=red>five.<center>six',
      ['One\u00a0two strong(three.)', 'strong(Four) five.', 'center(six)'],
    ],
    ['paragraphs made of breaks', 'One.<br><br>\n Two.<br>', ['One.', 'Two.']],
    ['self-closed XHTML', '<title/><script src="a.js"/><p>One<a id="x"/> two</p>', ['One two']],
    ['wrapped Chinese', '<p>山高\n水长</p>', ['山高水长']],
    [
      'styles from CSS',
      '<style>.a{font-style:italic} @media print{p{display:none}}</style><b style="font-weight:normal"><p>x <span class=a>y</span>',
      ['x emphasis(y)'],
    ],
    [
      'lists',
      '<ol type=a start=3><li>c<ul><li>dot</ul><li value=9>i</ol>',
      ['lower-alpha from 3(c ¶ bullet(dot))', 'lower-alpha from 9(i)'],
    ],
    ['a task list', '<ul><li><input type=checkbox checked> Row</ul>', ['bullet(☑ Row)']],
    ['definitions', '<dl><dt>Ebb<dd>Going out.</dl>', ['definitions(Ebb: Going out.)']],
    [
      'a table',
      '<table><caption>Tides<tr><th colspan=2>May<tr><td>a<td align=right>b</table>',
      ['table(Tides / th:2 wide:May / a | right(b))'],
    ],
    [
      'a heading in a quotation',
      '<blockquote><h3>Notice</h3>Shut.</blockquote>',
      ['quote(heading(Notice) ¶ Shut.)'],
    ],
    [
      'code',
      '<pre><code>if (a &lt; b)\n\n  <b>go</b>();\n</code></pre>',
      ['pre(if (a < b)\n\n  go();)'],
    ],
    ['a bare listing', '<pre>x = 1;\ny = 2;</pre>', ['pre(x = 1;\ny = 2;)']],
    [
      'verse in pre',
      '<pre>\n  Low tide,\n    <i>grey</i> sand.\n\n  Gulls,\n  gulls.</pre>',
      ['verse(Low tide, / >emphasis(grey) sand.)', 'verse(Gulls, / gulls.)'],
    ],
    [
      'verse with breaks',
      '<p>Low tide,<br>\n&nbsp;&nbsp;grey sand.</p>',
      ['verse(Low tide, / >grey sand.)'],
    ],
    [
      'verse in spans',
      '<div class=poem><div class=stanza><span class=i0>a<br></span> <span class=i2>b<br></span></div><div class=stanza><div>c</div><div>d</div></div></div>',
      ['verse(a / >b)', 'verse(c / d)'],
    ],
    [
      "Word's lists",
      '<p style="mso-list:l0 level1 lfo1"><![if !supportLists]><span>2.<span>&nbsp;&nbsp; </span></span><![endif]>two<o:p></o:p></p><p style="mso-list:l0 level2 lfo1">o&nbsp; dot</p>',
      ['decimal from 2(two ¶ bullet(dot))'],
    ],
    [
      'MathML',
      '<math><semantics><msup><mi>x</mi><mn>2</mn></msup><annotation>x^2</annotation></semantics></math>',
      ['math(x^2)'],
    ],
  ])('reads %s', (_, html, blocks) => {
    expect(read(html).blocks).toEqual(blocks);
  });

  it('finds chapters inside a layout table, and without heading tags', () => {
    const text = `<p>${PROSE}</p>`.repeat(12);
    const chapters = ['Quay', 'Water', 'Land'].map(
      (title) => `<center><b>${title}</b></center>${text}`,
    );
    expect(read(`<table><tr><td></td><td>${chapters.join('')}</table>`).outline).toEqual([
      'chapter Quay',
      'chapter Water',
      'chapter Land',
    ]);
  });

  it('removes scripts, forms, media and hidden text, and says so', () => {
    const html =
      '<p onclick="go()">Kept.<script>go()</script></p><form><input value=a><button>Send</button></form><iframe src=a></iframe><p hidden>No.';
    expect(read(html)).toMatchObject({
      blocks: ['Kept.'],
      codes: ['SCRIPT_REMOVED', 'FORM_REMOVED', 'MEDIA_OMITTED', 'HIDDEN_TEXT_OMITTED'],
    });
  });

  it('moves printed page numbers to the page list, and keeps the links to them', () => {
    expect(
      read(
        '<p>See <a href="#p%C3%A4">it</a>, sl<span class=pagenum><a id="pä">[Pg 4]</a></span>owly.',
      ),
    ).toMatchObject({
      blocks: ['See [it](#pä), sl{#\0page 0}{#pä}owly.'],
      document: { printedPages: [{ label: 'Pg 4', anchor: '\0page 0' }] },
      codes: [],
    });
  });

  it.each(['src="https://example.com/a.png"', 'src="../a.png"', ''])(
    'gives the alt text of <img %s>',
    (source) => {
      const { blocks, codes, document } = read(`<p>See<img ${source} alt="a map">here.`);
      expect([blocks, codes, document.images.size]).toEqual([
        ['See a map here.'],
        ['IMAGE_NOT_EMBEDDED'],
        0,
      ]);
    },
  );

  it('takes a picture from a data address', () => {
    const { blocks, document } = read(
      '<figure><img alt=Map src="data:image/png;base64,AQ%49D"><figcaption>Coast</figcaption></figure>',
    );
    expect(blocks).toEqual(['figure(Map: Coast)']);
    expect([...document.images.values()][0].bytes).toEqual(Buffer.from([1, 2, 3]));
  });

  it.each([
    [
      'pandoc',
      '<a href="#fn1" class="footnote-ref" id="r1"><sup>1</sup></a></p><section><hr><ol><li id="fn1"><p>Note.<a href="#r1" class="footnote-back">↩</a></ol></section>',
    ],
    [
      'Word',
      '<a href="#_ftn1" name="_ftnref1">[1]</a></p><div><div id=ftn1><p><a href="#_ftnref1" name="_ftn1">[1]</a> Note.</div></div>',
    ],
    [
      'Gutenberg',
      '<a id="A1"></a><a href="#F1" class="fnanchor">[1]</a></p><div class=footnote><p><a id="F1"></a><a href="#A1">[1]</a> Note.</div>',
    ],
  ])('makes notes of those that %s writes', (_, html) => {
    expect(read(`<p>Text${html}`)).toMatchObject({
      blocks: ['Text[^note 1]'],
      notes: { 'note 1': 'Note.' },
    });
  });

  it('does not take a numbered link to a paragraph for a note', () => {
    expect(read('<p>See <a href="#a">2</a>.<p id=a>Rule.').blocks).toEqual([
      'See [2](#a).',
      '{#a}Rule.',
    ]);
  });

  it('reads the metadata in the head', () => {
    expect(
      read(
        '<html lang=fr><title>Le Bac, by Anne Roy</title><meta name=description content=Court><p>Oui.',
      ).metadata,
    ).toEqual({
      title: 'Le Bac',
      author: 'Anne Roy',
      language: 'fr',
      description: 'Court',
    });
  });

  it.each([
    ['OVER_LIMIT', '<div>'.repeat(100_000)],
    ['UNSAFE', '<?xml version="1.0"?><!DOCTYPE html [<!ENTITY a "b">]><p>&a;'],
  ])('refuses as %s', (code, html) => {
    expect(() => read(html)).toThrow(expect.objectContaining({ code }));
  });
});

describe('declaredHtmlEncoding', () => {
  it.each([
    ['<meta charset=KOI8-R>', 'koi8-r'],
    [
      '<!-- <meta charset=gbk> --><META content="text/html; charset=ISO-8859-1" http-equiv=Content-Type>',
      'iso-8859-1',
    ],
    ["<?xml version='1.0' encoding='Shift_JIS'?>", 'shift_jis'],
    ['<p>charset=gbk', undefined],
  ])('reads %s', (html, encoding) => {
    expect(declaredHtmlEncoding(Buffer.from(html))).toBe(encoding);
  });
});
