import type { PaperbackInput } from '../../model/conversion';
import type { Warnings } from '../../model/warnings';
import type { PreparedBook } from '../../prepare-book';
import { documentText } from '../../model/plain-text';
import { themeNamed } from '../../themes/themes';
import { findFonts } from './fonts/fonts';
import { MissingCharacters } from './fonts/missing-characters';
import { spineInches } from './kdp';
import { PageEstimate } from './page-count';
import type { PrintJob } from './print-job';
import { Typesetter } from './typesetter';
import { writeCover } from './write-cover';
import { writeInterior } from './write-interior';

export interface WrittenPaperback {
  interior: Uint8Array;
  cover: Uint8Array;
  pages: number;
  spineInches: number;
}

export async function writePaperback(
  book: Pick<PreparedBook, 'document' | 'metadata' | 'cover'>,
  input: Pick<PaperbackInput, 'print' | 'theme' | 'fontFolders' | 'limits'>,
  warnings: Warnings,
): Promise<WrittenPaperback> {
  const { trim = '6x9', paper = 'white', isbn } = input.print;
  const { document } = book;
  const metadata = { ...book.metadata, isbn };
  const theme = themeNamed(input.theme);
  const fonts = findFonts(input.fontFolders ?? [], metadata.language);
  const typesetter = new Typesetter(fonts.folders);
  const characters = new MissingCharacters(typesetter, fonts, warnings);
  const job: PrintJob = {
    metadata,
    theme,
    trim,
    paper,
    fonts,
    typesetter,
    characters,
    limits: input.limits,
    warnings,
  };
  try {
    characters.require(documentText(document), 'text');
    characters.require(metadata.title, 'title');
    characters.require(metadata.author, 'author');
    const estimate = new PageEstimate(document, theme, metadata.language);
    estimate.requireRoom(trim, paper);
    const { pdf: interior, pages } = await writeInterior(document, estimate, job);
    const cover = await writeCover(book.cover, pages, job);
    return { interior, cover, pages, spineInches: spineInches(pages, paper) };
  } finally {
    typesetter.release();
  }
}
