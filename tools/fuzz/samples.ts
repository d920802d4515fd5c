import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertFile, type Sample } from './convert-file';
import { heading, note, noteMark, paragraph, PIXEL, run, wordFile } from '../support/word-file';

const IMAGE = `data:image/png;base64,${PIXEL.toString('base64')}`;
const PROSE =
  'The ferry left before dawn, and nobody on the quay\nthought to ask where it was bound.';

const TEXT = `THE FERRY\n\nby Ann Lee\n\nCONTENTS\n\nI. Quay\nII. Water\n\nCHAPTER I.\nQuay\n\n${PROSE}

* * *\n\n  Low _tide_,\n    grey sand.\n\nCHAPTER II.\nWater\n\n${PROSE}\n`;

const MARKDOWN = `---\ntitle: Ferry\nauthor: [Ann, Lee]\nlang: en\n---\n# Ferry\n## Chapter 1: *Quay*[^a]
${PROSE}[^a] [On](#water), [out](https://example.com/a?b=c#d)^[In **line**.]\n\n![Map](${IMAGE})

> [!NOTE]\n> 5. five\n>    - dot  \n>      dash\n\n| a | b |\n|--|-:|\n| \`1\` | <b>2</b> |\n\n---\n\n## Water {#w}
\`\`\`js\n# code\n\`\`\`\n<div align="center">H<sub>2</sub>O</div>\n\n[^a]: A note.\n\n    More.\n`;

const HTML = `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Ferry, by Ann Lee</title>
<style>.i{font-style:italic;margin-left:3em} .poem span{display:block}</style></head><body>
<h1>Ferry</h1><h2 id="one">Chapter 1</h2><h3>Quay</h3><p class="i">${PROSE}<a id="r" href="#n">1</a>
<a href="#two">on <b>and</b></a> <a href="mailto:a@example.com">out</a><span class="pagenum">[2]</span></p>
<figure><img alt="Map" width="50%" src="${IMAGE}"><figcaption>Coast</figcaption></figure><hr>
<div class="poem"><span class="i2">Low tide,</span><span>grey sand.</span></div><pre>a = 1;</pre>
<h2 id="two">Chapter 2</h2><table><caption>Tides</caption><tr><th colspan="2">May</th></tr>
<tr><td rowspan="2">a</td><td><ol start="5" type="a"><li>b</li></ol></td></tr><tr><td>c</td></tr></table>
<dl><dt>Ebb</dt><dd><blockquote>Out<br>and in</blockquote></dd></dl><math><mfrac><mi>a</mi><mn>2</mn></mfrac></math>
<div class="footnote"><p><a id="n" href="#r">1</a> A note.</p></div></body></html>`;

function wordSample(): Buffer {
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

/** A small manuscript of every format, with as many of its features as will fit. */
export async function builtInSamples(): Promise<Sample[]> {
  const html = { name: 'sample.html', bytes: Buffer.from(HTML) };
  return [
    { name: 'sample.txt', bytes: Buffer.from(TEXT) },
    { name: 'sample.md', bytes: Buffer.from(MARKDOWN) },
    html,
    { name: 'sample.docx', bytes: wordSample() },
    { name: 'sample.epub', bytes: (await convertFile(html)).epub },
  ];
}

export function samplesIn(folder: string): Sample[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(txt|md|x?html?|docx|epub)$/i.test(name))
    .sort()
    .map((name) => ({ name, bytes: readFileSync(join(folder, name)) }));
}
