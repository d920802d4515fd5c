import type { ReadContext } from '../../model/reader';
import { openArchive } from '../../support/zip/open-archive';
import { sourceOf } from '../office/testing/source';
import { readDocx } from './read-docx';
import { p, val, wordFile } from './testing/word-file';

function source(body: string, more?: Partial<ReadContext>) {
  const bytes = wordFile(body, { targets: { a: Buffer.from('picture') } });
  return sourceOf((context) => readDocx(openArchive(bytes, context.limits), context), more);
}

const drawing = (content: string, height = 900_000) =>
  p(
    `<w:r><w:drawing><wp:inline><wp:extent cx="1800000" cy="${height}"/>${content}</wp:inline></w:drawing></w:r>`,
  );
const picture = (crop: string, turn: string) =>
  `<pic:pic><pic:blipFill><a:blip r:embed="a"/><a:srcRect ${crop}/></pic:blipFill><pic:spPr><a:xfrm ${turn}/></pic:spPr></pic:pic>`;

describe("a Word file's layout", () => {
  it('gives spacing, borders, indents and drawn lines', () => {
    const format = `<w:spacing w:before="720"/><w:ind w:firstLine="480"/><w:pBdr>${val('bottom', 'single')}</w:pBdr>`;
    expect(source(p('So.', format) + drawing('<wps:wsp/>', 0)).paragraphs).toMatchObject([
      { spaceBefore: 36, firstLineIndent: 2, borderBelow: true },
      { drawnLine: true },
    ]);
  });

  it('starts a page by the type of the section that follows the break', () => {
    const section = (type: string) => `<w:sectPr>${val('type', type)}</w:sectPr>`;
    const body =
      p('One.', section('nextPage')) +
      p('Two.', section('continuous')) +
      p('Three.', section('oddPage')) +
      p('Four.') +
      section('continuous');
    const starts = source(body).paragraphs.map(({ pageBreakBefore }) => pageBreakBefore);
    expect(starts).toEqual([false, false, true, false]);
  });

  it('makes a picture of each way in which a file was cropped or turned', () => {
    const body =
      drawing(picture('l="25000"', '')).repeat(2) +
      drawing(picture('', 'rot="-5400000" flipV="1"'));
    expect(source(body).pictures).toMatchObject([
      { crop: { left: 0.25 } },
      { rotation: 270, mirrorVertically: true },
    ]);
  });

  it('reads the crop of an old VML picture', () => {
    const shape =
      '<w:r><w:pict><v:shape style="flip:x"><v:imagedata r:id="a" croptop="32768f"/></v:shape></w:pict></w:r>';
    expect(source(p(shape)).pictures).toMatchObject([
      { crop: { top: 0.5 }, mirrorHorizontally: true },
    ]);
  });

  it('knows a decorative picture', () => {
    const description = '<wp:docPr descr="Leaf"><adec:decorative val="1"/></wp:docPr>';
    expect(source(drawing(description + picture('', ''))).paragraphs[0].runs).toMatchObject([
      { atom: { decorative: true, alt: '' } },
    ]);
  });

  it('is not read past the paragraph limit', () => {
    const body = `${p('So.').repeat(20_000)}<unclosed>`;
    expect(source(body, { paragraphLimit: 3 }).blocks).toHaveLength(3);
  });
});
