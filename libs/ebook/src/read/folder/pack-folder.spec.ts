import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS } from '../../model/limits';
import { openArchive } from '../../support/zip/open-archive';
import { picturePathsIn } from './named-pictures';
import { packFolder } from './pack-folder';

describe('packing a folder', () => {
  let root: string;

  beforeAll(async () => {
    root = await mkdtemp(join(tmpdir(), 'kps-folder-'));
    const files = {
      'private.md': 'Outside',
      'book/1.md': '![a](art/old%20map.png) ![b](art/fig.01.png)',
      'book/book.toml': '[book]',
      'book/proof.pdf': '%PDF-1.7',
      'book/art/old map.png': 'x',
      'book/art/fig.01.png': 'x',
      'book/art/unused.png': 'x',
      'book/.git/notes.md': 'x',
      'book/_book/1.html': 'x',
    };
    for (const [path, content] of Object.entries(files)) {
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), content);
    }
    await symlink(join(root, 'private.md'), join(root, 'book/2.md'));
    await symlink(root, join(root, 'book/up'));
    await symlink('1.md', join(root, 'book/3.md'));
  });
  afterAll(() => rm(root, { recursive: true }));

  it('takes the texts, the settings and what they name, and follows no link out', async () => {
    const archive = openArchive(await packFolder(join(root, 'book')), DEFAULT_LIMITS);
    expect(archive.names).toEqual([
      '1.md',
      '3.md',
      'art/fig.01.png',
      'art/old map.png',
      'book.toml',
      'proof.pdf',
    ]);
    expect(archive.read('proof.pdf')).toHaveLength(0);
  });

  it('refuses one that is past the limits', async () => {
    const limits = { ...DEFAULT_LIMITS, archiveEntries: 2 };
    await expect(packFolder(join(root, 'book'), limits)).rejects.toMatchObject({
      code: 'OVER_LIMIT',
    });
  });
});

it('lists the pictures that a manuscript names in or below its folder', () => {
  const text =
    '# A\n\n![a](./art/a%20b.png) ![b](../b.png) ![c](https://example.org/c.png) `![d](d.png)`';
  expect(picturePathsIn(Buffer.from(text), 'book.md')).toEqual(['art/a b.png']);
});

it.each([
  ['book.md', '![A map][map]\n\n[map]: <art/map (1).png> "The coast"', 'art/map (1).png'],
  ['book.md', '[A link](https://example.org) and ![[map.png|300]]', 'map.png'],
  ['book.md', '---\ncover-image: "cover.jpg"\n---\n\nText.', 'cover.jpg'],
  ['book.html', '<p><img alt=""\n  src=art/sea&amp;sky.jpeg?v=2></p>', 'art/sea&sky.jpeg'],
  ['book.html', "<link rel='stylesheet' href='book.css'><p>Text.</p>", 'book.css'],
])('finds the file that %s names as %j', (fileName, text, path) => {
  expect(picturePathsIn(Buffer.from(text), fileName)).toEqual([path]);
});
