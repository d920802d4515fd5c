import { convertFile } from './convert-file';
import { archive, epubFile } from './samples/archives';
import { odtFile } from './samples/office';
import { heading, note, noteMark, paragraph, run, wordFile } from '../support/word-file';

/** Makes a manuscript at a multiple of its usual size. */
type Shape = (scale: number) => string | Uint8Array | Promise<Uint8Array>;

const WORDS =
  'the ferry left before dawn and nobody on a quay thought to ask where it was bound'.split(' ');
const CHAPTERS = 30;
const PARAGRAPHS = 50;
const NOTES = 2000;
const NESTS = 100;
const DEPTH = 60;
const FILES = 100;
const RULES = 500;

function times(count: number, make: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => make(index + 1)).join('');
}

/** Sixty words that differ from one call to the next, so that they do not deflate to nothing. */
function prose(seed: number): string {
  let state = seed;
  return `So${times(59, () => ` ${WORDS[(state = (state * 48271) % 2147483647) % WORDS.length]}`)}.`;
}

function novel(
  scale: number,
  title: (text: string) => string,
  text: (words: string) => string,
): string {
  return times(
    CHAPTERS * scale,
    (chapter) =>
      title(`Chapter ${chapter}`) +
      times(PARAGRAPHS, (at) => text(prose(chapter * PARAGRAPHS + at))),
  );
}

function unbroken(scale: number, sentence: (words: string) => string): string {
  return times(CHAPTERS * PARAGRAPHS * scale, (index) => sentence(prose(index)));
}

function nested(scale: number, open: string, inside: string, close: string): string {
  return (open.repeat(DEPTH) + inside + close.repeat(DEPTH)).repeat(NESTS * scale);
}

const markdownNovel = (scale: number): string =>
  novel(
    scale,
    (title) => `# ${title}\n\n`,
    (words) => `${words} *Yes.*\n\n`,
  );
const stressed = (words: string): string => run(`${words} `) + run('Yes. ', '<w:i/>');

const spanned = (words: string): string =>
  `${words} <text:span text:style-name="T1">Yes. </text:span>`;
const rtf = (body: string): string => `{\\rtf1\\ansi ${body}}`;

function chapterFiles(scale: number): Record<string, string> {
  const chapter = (id: number): [string, string] => [
    `${id}.md`,
    `# Chapter ${id}\n\n${times(10, (at) => `${prose(id * 10 + at)}\n\n`)}[Back](1.md).[^1]\n\n[^1]: A note.\n`,
  ];
  return Object.fromEntries(Array.from({ length: FILES * scale }, (_, at) => chapter(at + 1)));
}

/** By file name. A usual novel has about 90,000 words. */
export const SHAPES: Record<string, Shape> = {
  'novel.txt': (scale) =>
    novel(
      scale,
      (title) => `${title}\n\n`,
      (words) => `${words} _Yes._\n\n`,
    ),
  'novel.md': markdownNovel,
  'novel.html': (scale) =>
    novel(
      scale,
      (title) => `<h1>${title}</h1>`,
      (words) => `<p>${words} <i>Yes.</i></p>`,
    ),
  'novel.docx': (scale) => wordFile(novel(scale, heading, (words) => paragraph(stressed(words)))),
  'novel.epub': async (scale) =>
    (await convertFile({ name: 'novel.md', bytes: Buffer.from(markdownNovel(scale)) })).epub,

  'novel.odt': (scale) =>
    odtFile(
      novel(
        scale,
        (title) => `<text:h>${title}</text:h>`,
        (words) => `<text:p>${spanned(words)}</text:p>`,
      ),
    ),
  'novel.rtf': (scale) =>
    rtf(
      novel(
        scale,
        (title) => `{\\outlinelevel0 ${title}\\par}`,
        (words) => `\\pard\\plain\\fi360 ${words} {\\i Yes.}\\par\n`,
      ),
    ),
  'cyrillic.rtf': (scale) =>
    rtf(
      unbroken(
        scale,
        (words) => `${words.replace(/[a-z]/g, (one) => `\\u${one.charCodeAt(0) + 975}?`)}\\par\n`,
      ),
    ),
  'folder.zip': (scale) => archive(chapterFiles(scale)),
  'summary.zip': (scale) =>
    archive({
      ...chapterFiles(scale),
      'SUMMARY.md': times(FILES * scale, (id) => `- [Chapter ${id}](${id}.md)\n`),
    }),
  'front-matter.md': (scale) =>
    `+++\ntitle = "Ferry"\n${times(NOTES * scale, (id) => `[part${id}]\nname = "Part ${id}"\n`)}+++\n${prose(1)}`,
  'stylesheet.html': (scale) =>
    `<!DOCTYPE html><style>${times(RULES * scale, (id) => `div > p span.c${id} { font-style: italic }\n`)}</style>` +
    times(RULES * scale, (id) => `<div><p>${prose(id)} <span class="c${id}">Yes.</span></p></div>`),
  'formulas.md': (scale) =>
    times(RULES * scale, (id) => `So $\\frac{x_{${id}}}{\\sqrt{2}}$ costs $5.\n\n`),
  'formulas.docx': (scale) =>
    wordFile(
      times(NOTES * scale, (id) =>
        paragraph(
          `${run('So ')}<m:oMath><m:rad><m:e><m:r><m:t>x+${id}</m:t></m:r></m:e></m:rad></m:oMath>`,
        ),
      ),
    ),
  'repairs.epub': (scale) =>
    epubFile(
      Array.from({ length: CHAPTERS * scale }, (_, page) =>
        times(
          PARAGRAPHS,
          (at) =>
            `<p id="1" align="center"><font size="2">${prose(page * PARAGRAPHS + at)}&nbsp;<br><a href="gone.html">Yes.</a></font>`,
        ),
      ),
    ),
  'one-paragraph.odt': (scale) => odtFile(`<text:p>${unbroken(scale, spanned)}</text:p>`),
  'one-paragraph.rtf': (scale) => rtf(unbroken(scale, (words) => `${words} {\\i Yes.} `)),
  'nesting.odt': (scale) =>
    odtFile(
      nested(
        scale,
        '<text:list><text:list-item><text:p>Item</text:p>',
        `<text:p>${prose(1)}</text:p>`,
        '</text:list-item></text:list>',
      ),
    ),
  'nesting.rtf': (scale) => rtf(nested(scale, '{\\i So ', `${prose(1)}\\par`, '}')),
  'table.rtf': (scale) =>
    rtf(
      times(
        NOTES * scale,
        (id) => `\\trowd\\cellx900\\cellx4000\\intbl ${id}\\cell ${prose(id)}\\cell\\row\n`,
      ),
    ),
  'notes.odt': (scale) =>
    odtFile(
      times(
        NOTES * scale,
        (id) =>
          `<text:p>Claim.<text:note text:id="n${id}"><text:note-body><text:p>${prose(id)}</text:p></text:note-body></text:note></text:p>`,
      ),
    ),
  'notes.rtf': (scale) =>
    rtf(times(NOTES * scale, (id) => `Claim.{\\super\\chftn{\\footnote ${prose(id)}}}\\par\n`)),
  'one-paragraph.txt': (scale) => unbroken(scale, (words) => `${words} `),
  'one-paragraph.md': (scale) => unbroken(scale, (words) => `${words} *Yes.* `),
  'one-paragraph.html': (scale) => `<p>${unbroken(scale, (words) => `${words} <i>Yes.</i> `)}`,
  'one-paragraph.docx': (scale) => wordFile(paragraph(unbroken(scale, stressed))),
  'nesting.md': (scale) => `${'> '.repeat(DEPTH)}${prose(1)}\n\n`.repeat(NESTS * scale),
  'nesting.html': (scale) => nested(scale, '<ul><li>Item', prose(1), '</li></ul>'),
  'nesting.docx': (scale) =>
    wordFile(
      nested(scale, '<w:tbl><w:tr><w:tc>', paragraph(run(prose(1))), '</w:tc></w:tr></w:tbl>'),
    ),
  'notes.md': (scale) =>
    '# Notes\n\n' +
    times(NOTES * scale, (id) => `Claim.[^${id}]\n\n`) +
    times(NOTES * scale, (id) => `[^${id}]: ${prose(id)}\n\n`),
  'notes.html': (scale) =>
    times(NOTES * scale, (id) => `<p>Claim.<a id="r${id}" href="#n${id}">${id}</a></p>`) +
    times(NOTES * scale, (id) => `<p><a id="n${id}" href="#r${id}">${id}</a> ${prose(id)}</p>`),
  'notes.docx': (scale) =>
    wordFile(
      times(NOTES * scale, (id) => paragraph(run('Claim.') + noteMark(id))),
      {
        footnotes: times(NOTES * scale, (id) => note(id, run(prose(id)))),
      },
    ),
};
