import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { style, wordFile } from './read/docx/testing/word-file';
import { convertFile } from './testing/books';

const CASES = join(__dirname, '../golden');
const WORD_STYLES = style('Title', 'Title') + style('Heading1', 'heading 1');

/** A Word case is kept as the XML of its body, which can be read and compared. */
function manuscriptIn(folder: string) {
  const fileName = readdirSync(folder).find((name) => name.startsWith('manuscript.'))!;
  const bytes = readFileSync(join(folder, fileName));
  return fileName.endsWith('.xml')
    ? { bytes: wordFile(bytes.toString(), { xml: { styles: WORD_STYLES } }) }
    : { bytes, fileName };
}

it.each(readdirSync(CASES))('makes the pinned book of %s', async (name) => {
  const { bytes, fileName } = manuscriptIn(join(CASES, name));
  const { book, report } = await convertFile(bytes, { fileName, metadata: {} });
  const made = Object.fromEntries([
    ['report.json', `${JSON.stringify(report, null, 2)}\n`],
    ['package.opf', book.opf],
    ...book.manifest
      .filter((item) => /xml$|css$/.test(item['media-type']!))
      .map(({ href }) => [href, book.file(href!)]),
  ]);

  const expected = join(CASES, name, 'expected');
  if (process.env.UPDATE_GOLDEN) {
    rmSync(expected, { recursive: true, force: true });
    mkdirSync(expected);
    for (const file in made) writeFileSync(join(expected, file), made[file]);
  }
  const pinned = readdirSync(expected).map((file) => [
    file,
    readFileSync(join(expected, file), 'utf8'),
  ]);
  expect(made).toEqual(Object.fromEntries(pinned));
});
