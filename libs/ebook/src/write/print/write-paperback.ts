import type { CoverSource, PaperbackInput } from '../../model/conversion';
import type { Warnings } from '../../model/warnings';
import type { BookDocument, BookMetadata } from '../../model/document';
import { documentText } from '../../model/plain-text';
import { themeNamed } from '../../themes/themes';
import type { DrawImage } from './content/pictures';
import { findFonts } from './fonts/fonts';
import { MissingCharacters } from './fonts/missing-characters';
import { spineInches } from './kdp';
import { PageEstimate } from './page-count';
import type { PrintJob } from './print-job';
import { Typesetter } from './typesetter';
import { writeCover } from './write-cover';
import { writeInterior } from './write-interior';

export interface BookToPrint {
  document: BookDocument;
  metadata: BookMetadata;
  front: CoverSource;
  drawImage: DrawImage;
}

export interface WrittenPaperback {
  interior: Uint8Array;
  cover: Uint8Array;
  pages: number;
  spineInches: number;
}

export async function writePaperback(
  book: BookToPrint,
  input: Pick<PaperbackInput, 'print' | 'theme' | 'fontFolders' | 'limits'>,
  warnings: Warnings,
): Promise<WrittenPaperback> {
  const { trim = '6x9', paper = 'white', isbn } = input.print;
  const { document, drawImage } = book;
  const metadata = { ...book.metadata, isbn };
  const theme = themeNamed(input.theme);
  const text = documentText(document);
  const fonts = await findFonts(
    input.fontFolders ?? [],
    metadata.language,
    text + JSON.stringify(metadata),
  );
  const typesetter = new Typesetter(fonts);
  const characters = new MissingCharacters(typesetter, fonts, warnings);
  const job: PrintJob = {
    metadata,
    theme,
    trim,
    paper,
    fonts,
    typesetter,
    characters,
    drawImage,
    limits: input.limits,
    warnings,
  };
  try {
    characters.require(text, 'text');
    characters.require(metadata.title, 'title');
    characters.require(metadata.author, 'author');
    const estimate = new PageEstimate(document, theme, metadata.language);
    estimate.requireRoom(trim, paper);
    const { pdf: interior, pages } = await writeInterior(document, estimate, job);
    const cover = await writeCover(book.front, pages, job);
    return { interior, cover, pages, spineInches: spineInches(pages, paper) };
  } finally {
    typesetter.release();
  }
}
