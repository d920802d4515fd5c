import { DEFAULT_LIMITS } from '../../model/limits';
import { Warnings } from '../../model/warnings';
import { sketch } from '../../testing/sketch';
import { readHtml } from './read-html';

const read = (html: string) => sketch((context) => readHtml(html, context));
const source = (html: string, paragraphLimit?: number) =>
  readHtml(html, {
    limits: DEFAULT_LIMITS,
    warnings: new Warnings(),
    submitted: {},
    paragraphLimit,
  });

describe('the pages that programs write', () => {
  it.each([
    [
      'any selector',
      '<style>#a, p > [data-x], b + u { font-style: italic !important } u { font-style: normal; text-decoration: none } p::first-letter { font-weight: bold }</style><p><span id=a>a</span> <span data-x>b</span> <b></b><u>c</u>',
      ['emphasis(a) emphasis(b) emphasis(c)'],
    ],
    [
      'ruby',
      '<ruby>灯<rp>(<rt>とう<rp>)</rp>台<rt>だい</ruby><ruby><rb>山<rb>川<rt>やま<rt>かわ</ruby>',
      ['ruby(灯|とう)ruby(台|だい)ruby(山|やま)ruby(川|かわ)'],
    ],
    [
      "a phrase's language",
      '<html lang=en-GB><p lang=en>So <span lang=fr>adieu</span>.',
      ['So fr(adieu).'],
    ],
    [
      "Word's proofing marks",
      '<meta name=Generator content="Microsoft Word 15"><p>So <span lang=FR>long</span>.',
      ['So long.'],
    ],
    [
      'TeX for MathJax',
      '<script src="mathjax.js"></script><p>\\(a &lt; b\\) <code>\\(c\\)</code>',
      ['math(a < b) code(\\(c\\))'],
    ],
    [
      "KaTeX's output",
      '<span class=katex><span class=katex-mathml><math><mi>x</mi></math></span><span class=katex-html>x</span></span>',
      ['math(x)'],
    ],
    [
      "Google's redirects",
      '<a href="https://www.google.com/url?q=https://example.org/?a%3D1&amp;sa=D">a</a>',
      ['[a](https://example.org/?a=1)'],
    ],
    [
      "Google Docs' lists",
      '<ol class="lst-kix_a-0 start"><li>a</ol><ul class="lst-kix_a-1"><li>b</ul><ol class="lst-kix_a-0" start=2><li>c</ol>',
      ['decimal(a ¶ bullet(b) | c)'],
    ],
  ])('keep %s', (_, html, blocks) => {
    expect(read(html).blocks).toEqual(blocks);
  });

  it.each([
    [
      'Google Docs',
      '<p>Go.<sup><a href="#cmnt1" id="cmnt_ref1">[a]</a></sup></p><div><p><a href="#cmnt_ref1" id="cmnt1">[a]</a>Dull.</p><p>Cut it.</p></div>',
    ],
    [
      'Word',
      '<p>Go.<a class=msocomanchor href="#_msocom_1">[AL1]</a></p><div class=msocomtxt><p>Dull.</div>',
    ],
  ])('lose the comments of %s, with a warning', (_, html) => {
    expect(read(html)).toMatchObject({ blocks: ['Go.'], notes: {}, codes: ['COMMENTS_OMITTED'] });
  });

  it('crop a picture as its frame does', () => {
    const html =
      '<span style="overflow:hidden;width:50px;height:100px"><img src="data:,x" style="width:200px;height:100px;margin-left:-50px"></span>';
    expect([...source(html).images.values()][0].crop).toMatchObject({
      left: 0.25,
      right: 0.5,
      bottom: 0,
    });
  });

  it('say how each paragraph is laid out', () => {
    const html =
      '<hr style="page-break-before:always;display:none"><p class=Scene dir=rtl style="margin:24pt 0 6pt;text-indent:2em;border-bottom:1px solid">a';
    expect(source(html).blocks).toMatchObject([
      {
        pageBreakBefore: true,
        styleName: 'Scene',
        direction: 'rtl',
        spaceBefore: 24,
        spaceAfter: 6,
        firstLineIndent: 2,
        borderBelow: true,
      },
    ]);
  });

  it('name contributors and keywords', () => {
    const html =
      '<meta name=author content="Ann Lee"><meta name=translator content="Bo Ek"><meta name=keywords content="sea, boats"><p>a';
    expect(source(html).metadata).toEqual({
      author: 'Ann Lee',
      contributors: [
        { name: 'Ann Lee', role: 'author' },
        { name: 'Bo Ek', role: 'translator' },
      ],
      keywords: ['sea', 'boats'],
    });
  });

  it('are read no further than is asked', () => {
    expect(source('<p>a'.repeat(50), 10).blocks).toHaveLength(10);
  });
});
