import { generateCover } from './cover/generate-cover';
import { prepareCover } from './cover/uploaded-cover';
import type { Conversion, ConversionInput, EncodedImage } from './model/conversion';
import { requireContent } from './model/plain-text';
import { prepareImages } from './polish/images/prepare-images';
import { displayedMetadata } from './polish/punctuation/typeset';
import { contextFor, prepareBook } from './prepare-book';
import { identifyManuscript } from './read/identify/identify-manuscript';
import { republishEpub } from './repair-epub/republish-epub';
import { writeEpub } from './write/epub/write-epub';

export async function convert(input: ConversionInput): Promise<Conversion> {
  const context = contextFor(input);
  const manuscript = identifyManuscript(input.manuscript, context);
  if (manuscript.format === 'epub') return republishEpub(manuscript, input, context);

  const { limits, warnings } = context;
  const book = prepareBook(manuscript, input, context);
  const { document, metadata, text } = book;
  const images = await prepareImages(document, limits, warnings);
  requireContent(text, images.size > 0);
  const makeCover = (): Promise<EncodedImage> =>
    book.cover ? prepareCover(book.cover, limits, warnings) : generateCover(metadata, warnings);

  const { identifier, modifiedAt, theme, punctuation } = input;
  const displayed = displayedMetadata(metadata, punctuation);
  const { epub, cover } = await writeEpub(
    { document, metadata, displayed, identifier, modifiedAt, theme, images, makeCover },
    warnings,
  );
  return { epub, cover, coverIsGenerated: !book.cover, text, metadata, report: book.report() };
}
