import { DEFAULT_LIMITS } from '../../model/limits';
import { zip } from '../../support/zip/testing/zip';
import { convertFile, DOT, picture } from '../../testing/books';
import { sampleEpub } from '../../testing/sample-epub';
import { p, wordFile } from '../docx/testing/word-file';

type Files = Record<string, string | Uint8Array>;

const TEXT = 'The ferry came in late, and nobody could say why.';
const chapter = (title: string, rest = '') => `# ${title}\n\n${TEXT}\n\n${rest}\n`;
const standIns = { title: 'Untitled', author: 'Nobody' };

async function read(files: Files) {
  const result = await convertFile(zip(files), { metadata: {}, standIns });
  const outline = result.report.outline?.map(({ title, level }) => '>'.repeat(level - 1) + title);
  const markup = result.book.spine.map((name) => result.book.file(name)).join('');
  const said = (code: string) =>
    result.report.warnings
      .flatMap((warning) => (warning.code === code ? warning.message : []))
      .join();
  return { ...result, outline, markup, said };
}

describe('a folder that lists its files', () => {
  it('is an mdBook, with its title, parts, includes, links and notes', async () => {
    const { outline, metadata, markup, text, said, report } = await read({
      'tides/book.toml': '[book]\ntitle = "Tides"\nauthors = ["Ann Rook"]',
      'tides/README.md': 'Run the build.',
      'tides/src/SUMMARY.md':
        '# Summary\n\n# Ebb\n\n- [Quay](b.md)\n  - [Steps](sub/c.md)\n- [Keys](a.md)\n- [Later]()\n- [Lost](lost.md)',
      'tides/src/b.md': chapter('The Quay', 'See [the lock](a.md#lock).[^1]\n\n[^1]: Of stone.'),
      'tides/src/sub/c.md': `${TEXT}\n\n![Map](../map.png)\n\n\`\`\`\n{{#include code.rs:2}}\n\`\`\``,
      'tides/src/sub/code.rs': 'one();\ntwo();',
      'tides/src/a.md': chapter('The Keys', '## Lock\n\nRust.[^1]\n\n[^1]: Of iron.'),
      'tides/src/draft.md': chapter('Unused'),
      'tides/src/map.png': DOT.bytes,
    });
    expect(report.format).toBe('folder');
    expect(metadata).toMatchObject({ title: 'Tides', author: 'Ann Rook' });
    expect(outline).toEqual(['Ebb', '>The Quay', '>>Steps', '>The Keys', '>>Lock']);
    expect(markup).toMatch(/href="[^"]+xhtml#[^"]+">the lock<[^]*alt="Map"/);
    expect(text).toMatch(/two\(\);[^]*Of stone[^]*Of iron/);
    expect(text).not.toMatch(/one\(\)|Unused|build/);
    expect(said('FILES_OMITTED')).toContain('"src/draft.md", "README.md"');
    expect(said('FILE_MISSING')).toContain('lost.md');
  });

  it.each([
    [
      'Leanpub',
      {
        'manuscript/Book.txt': 'b.txt\n# c.txt\na.txt',
        'manuscript/a.txt': chapter('Two'),
        'manuscript/b.txt': `{mainmatter}\n\n${chapter('One')}`,
        'manuscript/c.txt': chapter('No'),
      },
    ],
    [
      'Quarto',
      {
        '_quarto.yml': 'book:\n  chapters:\n    - b.qmd\n    - a.qmd',
        'a.qmd': `---\ntitle: Two\n---\n${TEXT}`,
        'b.qmd': chapter('One {#sec-one}'),
        'c.qmd': chapter('No'),
      },
    ],
    [
      'bookdown',
      {
        'index.Rmd': `---\ntitle: Tides\n---\n${chapter('One {-}')}`,
        '02-b.Rmd': '```{r child="_part.Rmd"}\n```',
        '_part.Rmd': chapter('Two'),
        '_no.Rmd': chapter('No'),
      },
    ],
    [
      'Longform',
      {
        'Index.md': '---\nlongform:\n  sceneFolder: /\n  scenes:\n    - One\n    - Two\n---\n',
        'Two.md': TEXT,
        'One.md': TEXT,
        'Ideas for later.md': TEXT,
      },
    ],
  ])('follows the list of %s', async (_, files) => {
    expect((await read(files)).outline).toEqual(['One', 'Two']);
  });
});

it("numbers a bookdown plot that was saved, and keeps a part's chapters chapters", async () => {
  const plot = '```{r tides, echo=FALSE, fig.cap="The tides"}\nplot(x)\n```';
  const sections = ['A', 'B', 'C', 'D', 'E'].map((name) => `## On ${name}\n\n${TEXT}\n\n`).join('');
  const { report, markup } = await read({
    'index.Rmd': `# (PART) Ebb {-}\n\n# One\n\n${sections}See Figure \\@ref(fig:tides).\n\n${plot}`,
    '02.Rmd': `# Two\n\n${sections}`,
    '_bookdown_files/figure-html/tides-1.png': DOT.bytes,
  });
  expect(report.chapters).toBe(2);
  expect(markup).toMatch(/Figure <a [^>]+>1<\/a>[^]*<img[^>]+alt="The tides"/);
});

describe('a folder of chapter files', () => {
  const named = (...names: string[]): Files =>
    Object.fromEntries(names.map((name) => [name, TEXT]));

  it.each([
    [
      ['10.md', '2.md', '1.md'],
      ['1', '2', '10'],
    ],
    [
      ['02_the-keys.md', '01_the-quay.md'],
      ['The Quay', 'The Keys'],
    ],
    [
      ['Epilogue.txt', 'Chapter Two.txt', 'Chapter One.txt', 'Prologue.txt'],
      ['Prologue', 'Chapter One', 'Chapter Two', 'Epilogue'],
    ],
    [
      ['Part 2/ch3.md', 'Part 1/ch2.md', 'Part 1/ch1.md'],
      ['Part 1', '>Chapter 1', '>Chapter 2', 'Part 2', '>Chapter 3'],
    ],
    [
      [
        'ch1.md',
        'ch2.md',
        'ch2 old.md',
        'notes.md',
        'README.md',
        'drafts/ch3.md',
        'First 50 Pages/all.md',
        '__MACOSX/._ch1.md',
        '~$ch1.docx',
      ],
      ['Chapter 1', 'Chapter 2'],
    ],
    [
      ['chapters/1.md', 'chapters/2.md', 'index.html', 'characters/ann.md'],
      ['1', '2'],
    ],
  ])('puts %j in order, and titles them', async (names, expected) => {
    expect((await read(named(...names))).outline).toEqual(expected);
  });

  it('takes each title from a heading, front matter or a typed line, in any format', async () => {
    const { outline } = await read({
      '1.md': chapter('The Quay'),
      '2.md': `---\ntitle: The Keys\n---\n${TEXT}`,
      '3.docx': wordFile(p('Chapter 3') + p(TEXT)),
      '4.html': `<h2>Accounts</h2><p>${TEXT}</p>`,
      '5.rtf': `{\\rtf1\\ansi\\pard\\qc\\b Night Boat\\b0\\par\\pard ${TEXT}\\par}`,
      'apA.md': chapter('Appendix A'),
    });
    expect(outline).toEqual([
      'The Quay',
      'The Keys',
      'Chapter 3',
      'Accounts',
      'Night Boat',
      'Appendix A',
    ]);
  });

  it('keeps numbered scenes inside the chapter that their file names', async () => {
    const { outline } = await read({
      'Chapter 1.md': chapter('1.1') + chapter('1.2'),
      'Chapter 2.md': TEXT,
    });
    expect(outline).toEqual(['Chapter 1', '>1.1', '>1.2', 'Chapter 2']);
  });

  it('says when only the alphabet gives the order', async () => {
    expect((await read(named('Quay.md', 'Keys.md'))).said('FILE_ORDER_IN_DOUBT')).toContain(
      'Keys.md',
    );
  });

  it('joins wiki links, finds pictures by name, and keeps comments private', async () => {
    const { markup, text } = await read({
      '1 Quay.md': `${TEXT} See [[2 Keys|the keys]] and [[Mara]]. %%cut this%%\n\n![[old map.png]]\n\n![Again](art/old map.png)`,
      '2 Keys.md': TEXT,
      'art/old map.png': DOT.bytes,
    });
    expect(markup).toMatch(/<a href="[^"]+">the keys<\/a> and Mara\.[^]*<img[^]*<img/);
    expect(text).not.toContain('cut this');
  });

  it('leaves out a second copy of the whole book', async () => {
    const whole = ['One', 'Two']
      .map((title) =>
        chapter(
          title,
          Array.from({ length: 6 }, (_, at) => `${title} ${at}. ${TEXT} ${TEXT}\n`).join('\n'),
        ),
      )
      .join('');
    const { outline, said } = await read({ 'book.md': whole, 'for Ann.md': whole });
    expect(outline).toEqual(['One', 'Two']);
    expect(said('FILES_OMITTED')).toContain('for Ann.md');
  });
});

describe('a ZIP file of one manuscript', () => {
  it('is that manuscript, with its pictures', async () => {
    const { report, markup } = await read({
      'Tides.html': `<h1>One</h1><p>${TEXT}<img src="images/image1.png" alt="Map"></p><h1>Two</h1><p>${TEXT}</p>`,
      'images/image1.png': DOT.bytes,
    });
    expect(report).toMatchObject({ format: 'html', chapters: 2 });
    expect(markup).toContain('alt="Map"');
  });

  it('takes its title and cover from the files beside it', async () => {
    const { metadata, coverIsGenerated, codes } = await read({
      'text.md': chapter('One') + chapter('Two'),
      'title.txt': '% Tides\n% Ann Rook\n',
      'cover.jpg': await picture(1600, 2560).jpeg().toBuffer(),
    });
    expect(metadata).toMatchObject({ title: 'Tides', author: 'Ann Rook' });
    expect([coverIsGenerated, codes]).toEqual([false, []]);
  });

  it('may be an EPUB', async () => {
    expect((await read({ 'book.epub': sampleEpub() })).report.format).toBe('epub');
  });
});

describe("a folder's limits", () => {
  it('let nothing outside it be read', async () => {
    const { said } = await read({
      '1.md': `${TEXT}\n\n![a](../../a.png)\n\n{{#include ${__filename}}}`,
      '2.md': TEXT,
    });
    expect(said('IMAGE_NOT_EMBEDDED')).toContain('../../a.png');
    expect(said('FILE_MISSING')).toContain('is not in the manuscript');
  });

  it('count the archives inside it', async () => {
    const long = wordFile(p(TEXT).repeat(1000));
    const limits = { ...DEFAULT_LIMITS, unpackedBytes: 150_000 };
    await expect(
      convertFile(zip({ '1.docx': long, '2.docx': long }), { limits }),
    ).rejects.toMatchObject({ code: 'OVER_LIMIT' });
  });

  it('name the file that is damaged', async () => {
    const files = { '1.md': TEXT, '2.docx': wordFile(p(TEXT)).subarray(0, -60) };
    await expect(read(files)).rejects.toThrow(/^"2.docx": The file is damaged/);
  });
});

it('drops the links that turn the pages of a serial', async () => {
  const links = '_[Read from the start](01.md)_\n\n_[Previous chapter](01.md)_';
  const { text } = await read({
    '01.md': chapter('The Quay', '[Next chapter](02.md)'),
    '02.md': `# The Keys\n\n${links}\n\n${`${TEXT}\n\n`.repeat(4)}`,
  });
  expect(text).not.toMatch(/Read from|Previous|Next/);
});
