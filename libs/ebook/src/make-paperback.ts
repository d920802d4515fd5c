import type { Paperback, PaperbackInput } from './model/conversion';
import { ManuscriptError } from './model/manuscript-error';
import { fullSizeImage } from './polish/images/full-size-image';
import { displayedMetadata } from './polish/punctuation/typeset';
import { contextFor, prepareBook } from './prepare-book';
import { identifyManuscript } from './read/identify/identify-manuscript';
import { type BookToPrint, writePaperback } from './write/print/write-paperback';

/** Blocks its thread while it typesets, so the service runs it in a conversion process. */
export async function makePaperback(input: PaperbackInput): Promise<Paperback> {
  const context = contextFor(input);
  const manuscript = identifyManuscript(input.manuscript, context);
  if (manuscript.format === 'epub') {
    throw new ManuscriptError(
      'UNPRINTABLE',
      'A paperback cannot be made from an EPUB. Send the manuscript that the EPUB was made from.',
    );
  }
  const book = prepareBook(manuscript, input, context);
  const { document, metadata } = book;
  const toPrint: BookToPrint = {
    document,
    metadata: displayedMetadata(metadata, input.punctuation),
    front: book.cover ? { image: book.cover } : { metadata },
    drawImage: (source) => fullSizeImage(source, input.limits),
  };
  const { interior, cover, ...print } = await writePaperback(toPrint, input, context.warnings);
  return { interior, cover, metadata, report: { ...book.report(), print } };
}
