import { DEFAULT_LIMITS } from '../model/limits';
import { openArchive } from '../support/zip/open-archive';
import { convertFile, DOT, IDENTIFIER } from '../testing/books';
import { item, OWN_IDENTIFIER, page, sampleEpub } from '../testing/sample-epub';
import { makeSample } from './make-sample';
import { summarizeChapters } from './summarize-chapters';

const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
const prose = (mark) => `The ferry called at ${mark} and left again before the rain began.`;
const paragraphs = (name, count) => range(count).map((at) => prose(`${name}x${at}x`));
const markup = (name, count) => `<p>${paragraphs(name, count).join('</p><p>')}</p>`;
const novel = (chapters) =>
  Object.entries(chapters)
    .map(([title, text]) => `# ${title}\n\n${text}`)
    .join('\n\n');
const epubOf = async (markdown) => (await convertFile(markdown, { fileName: 'book.md' })).epub;

async function sampleOf(epub, options?) {
  const archive = openArchive(await makeSample(epub, options), DEFAULT_LIMITS);
  const read = (name) => archive.read(name).toString();
  return { names: archive.names, read, all: archive.names.map(read).join('\n') };
}

describe('makeSample', () => {
  it('keeps about a tenth with its notes, and nothing of the rest', async () => {
    const chapters = range(5).map((at) => [
      `Pier${at}`,
      `Cited.[^${at}]\n\n${paragraphs(`c${at}`, 40).join('\n\n')}\n\n[^${at}]: Remark${at}.`,
    ]);
    const epub = await epubOf(novel(Object.fromEntries(chapters)));
    const { all, read, names } = await sampleOf(epub, {
      buyUrl: 'https://shop.example/?a=1&b="2"',
    });
    expect(all.match(/c1x\d+x/g).length).toBeGreaterThanOrEqual(17);
    expect(all.match(/c1x\d+x/g).length).toBeLessThanOrEqual(23);
    expect(all).toContain('Remark1');
    expect(all).not.toMatch(/c[2-5]x|Remark[2-5]|Pier[2-5]/);
    expect(all).not.toContain(IDENTIFIER);
    expect(read('EPUB/package.opf')).toMatch(/<itemref idref="end-of-sample"\/>\s*<\/spine>/);
    expect(read('EPUB/end-of-sample.xhtml')).toContain(
      'href="https://shop.example/?a=1&amp;b=%222%22"',
    );
    expect(names.some((name) => name.includes('cover'))).toBe(true);
  });

  it('cuts a book of one paragraph between two words', async () => {
    const { all } = await sampleOf(await epubOf(paragraphs('p', 100).join(' ')));
    expect(all).toContain('px9x');
    expect(all).not.toContain('px12x');
    expect(all).toMatch(/ [\w.]+…<\/p>/);
  });

  it('links to no script', async () => {
    const { all } = await sampleOf(sampleEpub(), { buyUrl: 'javascript:alert(1)' });
    expect(all).not.toContain('javascript');
  });

  it.each([2, 3])(
    'takes from an uploaded EPUB %i only what its first pages need',
    async (version) => {
      const pictures = ['early', 'late', 'backdrop'];
      const opening =
        '<p><img src="early.png" alt=""/>See <a href="two.xhtml">later</a><sup><a href="notes.xhtml#n1">1</a></sup></p>';
      const { names, all, read } = await sampleOf(
        sampleEpub({
          version,
          items:
            item('notes', 'notes.xhtml') +
            pictures.map((name) => item(name, `${name}.png`, 'image/png')).join(''),
          itemrefs: '<itemref idref="notes"/>',
          files: {
            ...Object.fromEntries(pictures.map((name) => [`${name}.png`, DOT.bytes])),
            'book.css': 'p { margin: 0 } .finale { background: url(backdrop.png) }',
            'one.xhtml': page(opening + markup('one', 50)),
            'notes.xhtml': page(
              '<ol><li id="n1">Wanted remark</li><li id="n2">Other remark</li></ol>',
            ),
            'two.xhtml': page(
              `<p class="finale"><img src="late.png" alt=""/></p>${markup('two', 100)}`,
            ),
            'unlisted.txt': 'twox1x',
          },
        }),
      );
      expect(names.filter((name) => name.endsWith('.png'))).toEqual(['OPS/early.png']);
      expect(all).not.toMatch(/twox|two\.xhtml|notes\.xhtml|Other remark|backdrop/);
      expect(all).not.toContain(OWN_IDENTIFIER);
      expect(read('OPS/one.xhtml')).toMatch(
        /#sample-note-1">1<[^]*id="sample-note-1">Wanted remark/,
      );
    },
  );
});

describe('summarizeChapters', () => {
  it('gives a digest that moves with the words, but not with punctuation or note numbers', async () => {
    const second = (line) => `${line}[^b]\n\n[^b]: A remark.`;
    const before = summarizeChapters(
      await epubOf(novel({ Ebb: 'It left the bay.', Flow: second(`"It's back" -- she said...`) })),
    );
    const after = summarizeChapters(
      await epubOf(
        novel({ Ebb: 'It left.[^a]\n\n[^a]: Twice.', Flow: second('“It’s back”—she said…') }),
      ),
    );
    expect(before).toMatchObject([
      { title: 'Ebb', words: 5 },
      { title: 'Flow', words: 7 },
    ]);
    expect(after.map(({ digest }, at) => digest === before[at].digest)).toEqual([false, true]);
  });

  it('splits a page where the contents point into it', () => {
    const files = { 'one.xhtml': page('<p>One two.</p><p id="mid">Three four five.</p>') };
    const summary = summarizeChapters(
      sampleEpub({ version: 2, entries: ['one.xhtml#mid'], files }),
    );
    expect(summary.map(({ words }) => words)).toEqual([2, 3, 4]);
  });
});
