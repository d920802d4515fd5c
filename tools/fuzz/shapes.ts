import { convertFile } from './convert-file';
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
