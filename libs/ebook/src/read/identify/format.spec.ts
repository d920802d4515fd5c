import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zip } from '../../support/zip/testing/zip';
import { p, wordFile } from '../docx/testing/word-file';
import { convertFile, DOT } from '../../testing/books';
import { sampleEpub } from '../../testing/sample-epub';
import { peekAt, refuseUnsupportedFormat } from './refuse-unsupported-format';
import { detectTextFormat } from './text-format';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const compoundFile = (stream: string) =>
  Buffer.concat([
    latin1('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'),
    Buffer.alloc(200_000),
    Buffer.from(stream, 'utf16le'),
  ]);
const refusal = (code: string, words: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(words) });

describe('formats that cannot be published', () => {
  it.each([
    [/PDF.*\.docx/, latin1('%PDF-1.7\n1 0 obj')],
    [/\(\.doc\).*save it as \.docx/, compoundFile('WordDocument')],
    [/Pages.*Export/, zip({ 'Index/Document.iwa': 'x' })],
    [/MOBI/, latin1(`${'Title'.padEnd(60, '\0')}BOOKMOBI`)],
    [
      /OpenDocument spreadsheet/,
      zip(
        { mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '' },
        { stored: true },
      ),
    ],
    [/\.mht/, latin1('MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=x')],
    [/Excel/, zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' })],
    [/ZIP archive with no manuscript/, zip({ 'one.csv': 'One' })],
    [/\(\.doc\)/, zip({ 'book/one.doc': 'One' })],
    [/compressed archive/, gzipSync('words')],
    [/an image/, DOT.bytes],
    [/FictionBook/, latin1('<?xml version="1.0"?>\n<FictionBook>')],
    [/binary file/, Buffer.from(Array.from({ length: 2000 }, (_, at) => (at * 7) % 31))],
  ])('are refused by their content, with %s', async (words, bytes) => {
    const expected = refusal('UNSUPPORTED_FORMAT', words);
    expect(() => refuseUnsupportedFormat(peekAt(bytes, 'book.txt'))).toThrow(expected);
    await expect(convertFile(bytes, { fileName: 'book.docx' })).rejects.toEqual(expected);
  });

  it('include a Word file with a password', () => {
    expect(() => refuseUnsupportedFormat(peekAt(compoundFile('EncryptedPackage')))).toThrow(
      refusal('PROTECTED', /password/),
    );
  });

  it('leave a cut-off Word file to the conversion, which calls it damaged', async () => {
    const cutOff = wordFile(p('Words')).subarray(0, -60);
    expect(() => refuseUnsupportedFormat(peekAt(cutOff))).not.toThrow();
    await expect(convertFile(cutOff)).rejects.toMatchObject({ code: 'DAMAGED' });
  });
});

describe('formats that can', () => {
  it.each([
    ['text', 'Plain words about %PDF-1.7 files.', 'BOOK.PDF'],
    ['text', 'BMW is how this story begins.', undefined],
    ['text', Buffer.from('\ufeffWords from Notepad.', 'utf16le'), 'BOOK.TXT'],
    ['rtf', '{\\rtf1\\ansi Hello}', 'book.doc'],
    ['docx', wordFile(p('Words')), 'book.doc'],
    ['epub', sampleEpub(), 'book.zip'],
    ['epub', sampleEpub({ files: { 'big.bin': randomBytes(200_000) } }), undefined],
    ['html', '<!-- saved -->\n<!DOCTYPE html><p>Words', 'book.txt'],
  ])('are read as %s whatever their name', async (format, content, fileName) => {
    expect((await convertFile(content, { fileName })).report.format).toBe(format);
  });
});

describe('plain text, Markdown or HTML', () => {
  const prose = 'She walked _slowly_ to the door, and **then** stopped.\n\n';

  it.each([
    ['markdown', 'no marks but its name', 'Words.', 'book.MD'],
    ['markdown', 'headings and no name', '# Tides\n\nWords.\n\n## Ebb\n\nMore.', ''],
    ['markdown', 'one title and no name', '# Tides\n\nWords.', ''],
    ['markdown', 'front matter', '---\ntitle: Tides\n---\nWords.', 'book.txt'],
    [
      'markdown',
      'many marks and the wrong name',
      '# A\n\nx\n\n## B\n\n```js\ny\n```\n\n## C\n',
      'book.txt',
    ],
    ['markdown', 'a page of HTML in a fence', '# Tags\n\n```\n<html><p>x</p></html>\n```\n', ''],
    ['text', 'stress and scene breaks', `${prose}#\n\n${prose}* * *\n\n`, ''],
    ['text', 'pages of no marks, but named .md', 'She walked _slowly_ on.\n\n'.repeat(300), 'a.md'],
    [
      'markdown',
      'pages of slight marks, named .md',
      'She walked *slowly* on.\n\n'.repeat(300),
      'a.md',
    ],
    ['markdown', 'only note references, named .md', 'A claim.[^1]\n\n'.repeat(500), 'a.md'],
    ['text', 'a numbered clue', 'The list said:\n\n#1 was missing.\n\n# of guests: nine', ''],
    ['text', 'a tag in its words', 'He typed <script> and then <p>.', ''],
    ['text', 'no markup, but named .html', 'Only words.\n\nAnd more.', 'book.html'],
    ['html', 'a long stylesheet first', `<style>${'p { top: 0 }\n'.repeat(6000)}</style><p>A`, ''],
    ['html', 'a fragment', '<h1>Tides</h1><p>Words.</p>', ''],
    ['html', 'little markup but its name', 'Words<br>more', 'book.htm'],
  ])('is %s with %s', (format, _, text, fileName) => {
    expect(detectTextFormat(text, fileName)).toBe(format);
  });
});
