import { PROSE } from '../../testing/sketch';
import {
  field,
  fieldMark,
  fieldStart,
  p,
  readWord,
  run,
  style,
  styled,
  val,
} from './testing/word-file';

const TEXT = p(PROSE).repeat(12);
const CENTRED = val('jc', 'center');
const PAGE_BREAK = '<w:r><w:br w:type="page"/></w:r>';
const TITLES = ['The Quay', 'Open Water', 'Landfall'];
const CHAPTERS = TITLES.map((title) => `chapter ${title}`);
const book = (heading: (title: string) => string) =>
  TITLES.map((title) => heading(title) + TEXT).join('');

describe('chapters in a Word file', () => {
  it.each([
    ['bold centred lines', (title: string) => p(run(title, '<w:b/>'), CENTRED)],
    ['large type', (title: string) => p(run(title, val('sz', 40)))],
    ['lines after page breaks', (title: string) => p(PAGE_BREAK) + p(title)],
    ['lines that begin with a page break', (title: string) => p(PAGE_BREAK + run(title))],
    ['an outline level', (title: string) => p(title, val('outlineLvl', 0))],
    ['the Title style', (title: string) => styled('Title', title)],
  ])('are found from %s', (_, heading) => {
    expect(readWord(book(heading)).outline).toEqual(CHAPTERS);
  });

  it.each([
    ['a translated id', style('X', 'heading 1')],
    ['a translated name', style('X', 'Überschrift 1')],
    ['a name of its own', style('X', 'Chapter Title')],
    ['a heading for a parent', style('X', 'Fancy', val('basedOn', 'Y')) + style('Y', 'heading 1')],
    ['an outline level', style('X', 'Fancy', `<w:pPr>${val('outlineLvl', 0)}</w:pPr>`)],
  ])('are found from a style with %s', (_, styles) => {
    expect(
      readWord(
        book((title) => styled('X', title)),
        { xml: { styles } },
      ).outline,
    ).toEqual(CHAPTERS);
  });

  it('are the Heading 2 lines under a title that is repeated as Heading 1', () => {
    const front = styled('Title', 'Ferry') + styled('Heading1', 'The Ferry') + TEXT;
    expect(readWord(front + book((title) => styled('Heading2', title))).outline).toEqual([
      'chapter The Ferry',
      ...CHAPTERS,
    ]);
  });

  it('warns when a long text has none', () => {
    expect(readWord(TEXT.repeat(20))).toMatchObject({
      outline: ['chapter'],
      codes: ['NO_CHAPTERS_FOUND'],
    });
  });

  it('survives styles that are based on each other', () => {
    const styles = style('A', 'A', val('basedOn', 'B')) + style('B', 'B', val('basedOn', 'A'));
    expect(readWord(styled('A', 'Text.'), { xml: { styles } }).blocks).toEqual(['Text.']);
  });

  it('finds typed chapters when only the matter around them is styled', () => {
    const chapters = [1, 2, 3].map((number) => p(`Chapter ${number}`) + TEXT).join('');
    expect(readWord(chapters + styled('Heading1', 'Acknowledgements') + TEXT).outline).toEqual([
      'chapter [Chapter 1]',
      'chapter [Chapter 2]',
      'chapter [Chapter 3]',
      'backmatter Acknowledgements',
    ]);
  });

  it("replaces Word's contents field and leaves out running headers", () => {
    const contents =
      p('Contents') +
      p(fieldStart('TOC \\o "1-3"') + run('The Quay') + field('PAGEREF a \\h', '1')) +
      p('Landfall 9') +
      p(fieldMark('end'));
    const { outline, blocks, codes } = readWord(
      contents + book((title) => styled('Heading1', title)),
      { xml: { header: p('Lee / FERRY') } },
    );
    expect(outline).toEqual(CHAPTERS);
    expect(new Set(blocks)).toEqual(new Set([PROSE]));
    expect(codes).toEqual(['CONTENTS_REPLACED', 'HEADERS_OMITTED']);
  });

  it('replaces a list of figures that lists headings, under a heading in any language', () => {
    const list = p(fieldStart('TOC \\t "Heading 1" \\c') + run('The Quay 1')) + p(fieldMark('end'));
    const { outline } = readWord(
      p('Daftar Isi') + list + book((title) => styled('Heading1', title)),
    );
    expect(outline).toEqual(CHAPTERS);
  });

  it('does not lose the book to a contents field with no end', () => {
    expect(readWord(p(fieldStart('TOC')) + p(PROSE.repeat(3))).blocks).toEqual([PROSE.repeat(3)]);
    const { outline } = readWord(p(fieldStart('TOC')) + book((title) => styled('Heading1', title)));
    expect(outline).toEqual(CHAPTERS);
  });
});

describe("a Word file's title and author", () => {
  const properties = '<dc:title>SourceBlock 3</dc:title><dc:creator>Front Desk</dc:creator>';

  it('come from its title page first', () => {
    const { metadata, codes, blocks } = readWord(
      styled('Title', 'Ferry') + p('by Ann Lee') + p(PROSE),
      { properties },
    );
    expect(metadata).toEqual({ title: 'Ferry', author: 'Ann Lee' });
    expect(blocks).toEqual([PROSE]);
    expect(codes).toEqual([]);
  });

  it('may be a pen name of one word', () => {
    expect(readWord(TEXT, { properties: '<dc:creator>Ouida</dc:creator>' })).toMatchObject({
      metadata: { author: 'Ouida' },
      codes: ['METADATA_FROM_PROPERTIES'],
    });
  });

  it('come from its properties with a warning, unless the request has them', () => {
    expect(readWord(TEXT, { properties })).toMatchObject({
      metadata: { title: 'SourceBlock 3', author: 'Front Desk' },
      codes: ['METADATA_FROM_PROPERTIES'],
    });
    expect(readWord(TEXT, { properties }, { title: 'A', author: 'B' }).codes).toEqual([]);
  });

  it('ignores placeholders, and a language that the text contradicts', () => {
    const stale = '<dc:creator>Microsoft Office User</dc:creator><dc:language>ru-RU</dc:language>';
    expect(readWord(TEXT, { properties: stale }).metadata).toEqual({});
    expect(readWord(TEXT, { properties: '<dc:language>en-GB</dc:language>' }).metadata).toEqual({
      language: 'en-GB',
    });
  });
});
