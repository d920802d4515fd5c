import { heading, note, noteMark, paragraph, run, wordFile } from '../../support/word-file';
import { PROSE } from './markup';

export function wordSample(): Buffer {
  const mark = (type: string): string => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
  const field = (instruction: string): string =>
    `${mark('begin')}<w:r><w:instrText>${instruction}</w:instrText></w:r>${mark('separate')}${run('1')}${mark('end')}`;
  const item = (depth: number): string =>
    paragraph(run('Item'), `<w:numPr><w:ilvl w:val="${depth}"/><w:numId w:val="1"/></w:numPr>`);
  const level = (depth: number, format: string, text: string): string =>
    `<w:lvl w:ilvl="${depth}"><w:start w:val="3"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const row = (format: string): string =>
    `<w:tr><w:tc><w:tcPr>${format}</w:tcPr>${paragraph(run('Cell'))}</w:tc><w:tc>${item(0)}</w:tc></w:tr>`;
  const drawing = (content: string): string =>
    paragraph(
      `<w:r><w:drawing><wp:extent cx="900000"/><wp:docPr descr="Map"/>${content}</w:drawing></w:r>`,
    );
  const body = [
    paragraph(field('TOC \\o')),
    heading('Chapter 1'),
    paragraph(
      `${run(PROSE, '<w:i/><w:sz w:val="24"/>')}<w:bookmarkStart w:id="1" w:name="b"/>${noteMark(1)}`,
    ),
    paragraph(
      `${field('NOTEREF b')}${field('REF b \\h')}<w:hyperlink w:anchor="b">${run('On')}${noteMark(1)}</w:hyperlink>`,
    ),
    item(0) + item(1),
    paragraph(
      `${run('je ne sais pas', '<w:lang w:val="fr-FR"/>')}${run('שלום', '<w:rtl/><w:bCs/>')}<w:r><w:ruby><w:rt>${run('ひ')}</w:rt><w:rubyBase>${run('灯')}</w:rubyBase></w:ruby></w:r>`,
      '<w:bidi/><w:spacing w:before="240"/><w:pBdr><w:top w:val="single"/></w:pBdr>',
    ),
    drawing(
      '<pic:pic><pic:blipFill><a:blip r:embed="image"/><a:srcRect l="10000" b="20000"/></pic:blipFill><pic:spPr><a:xfrm rot="2700000" flipH="1"/></pic:spPr></pic:pic>',
    ),
    '<w:altChunk r:id="footnotes"/>',
    drawing('<a:blip r:embed="image"/>') +
      drawing(`<w:txbxContent>${heading('Box')}</w:txbxContent>`),
    paragraph(
      `<w:r><w:br w:type="page"/></w:r>${run('Chapter 2', '<w:b/>')}`,
      '<w:jc w:val="center"/>',
    ),
    `<w:tbl>${row('<w:gridSpan w:val="2"/><w:vMerge w:val="restart"/>')}${row('<w:vMerge/>')}</w:tbl>`,
    paragraph(
      '<w:ins><w:r><w:sym w:font="Symbol" w:char="F061"/></w:r></w:ins><m:oMath><m:rad><m:e><m:t>x</m:t></m:e></m:rad></m:oMath>',
    ),
  ];
  return wordFile(body.join(''), {
    styles:
      '<w:style w:styleId="Heading1"><w:name w:val="heading 1"/><w:basedOn w:val="Normal"/></w:style>',
    numbering: `<w:abstractNum w:abstractNumId="0">${level(0, 'upperRoman', '%1.')}${level(1, 'ordinalText', '%1.%2')}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
    footnotes: note(1, run('A note.')),
  });
}
