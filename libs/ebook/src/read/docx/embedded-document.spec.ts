import { p, readWord, wordFile } from './testing/word-file';

const CHUNK = '<w:altChunk r:id="chunk"/>';
const embed = (content: string | Buffer) =>
  readWord(p('Before.') + CHUNK, { targets: { chunk: Buffer.from(content) } });

describe('a document embedded in a Word file', () => {
  it.each([
    ['HTML', '<html><body><p>The café.</p></body></html>'],
    ['RTF', "{\\rtf1 The caf\\'e9.}"],
    ['text', 'The café.'],
    ['Word', wordFile(p('The café.'))],
    [
      'a web archive',
      'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\nContent-Type: text/html; charset="utf-8"\nContent-Transfer-Encoding: quoted-printable\n\n<p>The caf=C3=\n=A9.</p>\n--b--',
    ],
  ])('is read when it is %s', (_, content) => {
    expect(embed(content)).toMatchObject({ blocks: ['Before.', 'The café.'], codes: [] });
  });

  it('is reported when it cannot be read', () => {
    expect(embed(Buffer.from('d0cf11e0a1b11ae1'.padEnd(200, '0'), 'hex')).codes).toEqual([
      'EMBEDDED_DOCUMENT_OMITTED',
    ]);
  });

  it('is refused when documents nest without end', () => {
    let file = wordFile(p('Inside.'));
    for (let depth = 0; depth < 5; depth++) file = wordFile(CHUNK, { targets: { chunk: file } });
    expect(() => embed(file)).toThrow(expect.objectContaining({ code: 'OVER_LIMIT' }));
  });
});
