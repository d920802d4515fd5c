import type { Paperback, PaperbackInput } from './model/conversion';
import type { BookMetadata, Paragraph, Section } from './model/document';
import { ManuscriptError } from './model/manuscript-error';
import { blocksText } from './model/plain-text';
import { fullSizeImage } from './polish/images/full-size-image';
import { displayedMetadata, typeset } from './polish/punctuation/typeset';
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
    metadata: {
      ...displayedMetadata(metadata, input.punctuation),
      description: displayedDescription(metadata, input),
    },
    front: book.cover ? { image: book.cover } : { metadata },
    drawImage: (source) => fullSizeImage(source, input.limits),
  };
  const { interior, cover, ...print } = await writePaperback(toPrint, input, context.warnings);
  return { interior, cover, front: toPrint.front, metadata, report: { ...book.report(), print } };
}

/** The back cover's text gets the same punctuation as the book's. */
function displayedDescription(
  { description = '', language }: BookMetadata,
  { punctuation }: PaperbackInput,
): string {
  const paragraphs = description.split(/\n\s*\n/.test(description) ? /\n\s*\n/ : '\n');
  const blocks = paragraphs.map((text): Paragraph => ({ kind: 'paragraph', content: [text] }));
  const sections: Section[] = [{ role: 'backmatter', blocks, children: [] }];
  const document = { metadata: {}, sections, notes: new Map(), images: new Map() };
  return blocksText(typeset(document, language, punctuation).sections[0].blocks);
}
