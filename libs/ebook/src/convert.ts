import { generateCover } from './cover/generate-cover';
import { prepareCover } from './cover/uploaded-cover';
import { identifyManuscript } from './read/identify/identify-manuscript';
import { prepareImages } from './polish/images/prepare-images';
import type { Conversion, ConversionInput, EncodedImage } from './model/conversion';
import { countWords } from './model/count-words';
import type { BookDocument } from './model/document';
import { documentText, requireContent } from './model/plain-text';
import type { ReadContext } from './model/reader';
import { allSections } from './model/walk';
import { Warnings } from './model/warnings';
import { type ReadableManuscript, readDocument } from './read-manuscript';
import { readers } from './read/formats';
import { cleanMetadata, resolveMetadata } from './resolve-metadata';

import { writeEpub } from './write/epub/write-epub';

export async function convert(input: ConversionInput): Promise<Conversion> {
  const { title, author, language } = cleanMetadata(input.metadata);
  const context: ReadContext = {
    limits: input.limits,
    warnings: new Warnings(),
    submitted: { title, author, language },
  };
  const manuscript = identifyManuscript(input.manuscript, context);
  return manuscript.format === 'epub'
    ? readers.epub().republishEpub(manuscript, input, context)
    : convertDocument(manuscript, input, context);
}

async function convertDocument(
  manuscript: ReadableManuscript,
  input: ConversionInput,
  context: ReadContext,
): Promise<Conversion> {
  const { limits, warnings } = context;
  const document = readDocument(manuscript, context);
  const text = manuscript.format === 'text' ? manuscript.text : documentText(document);
  const images = await prepareImages(document, limits, warnings);
  requireContent(text, images.size > 0);
  const metadata = resolveMetadata(input.metadata, document.metadata, text);
  const makeCover = (): Promise<EncodedImage> =>
    input.cover ? prepareCover(input.cover, limits, warnings) : generateCover(metadata, warnings);

  const { identifier, modifiedAt } = input;
  const book = { document, metadata, identifier, modifiedAt, images, makeCover };
  const { epub, cover } = await writeEpub(book, warnings);
  const report = {
    format: manuscript.format,
    words: countWords(text),
    chapters: countChapters(document),
    warnings: warnings.list(),
  };
  return { epub, cover, text, metadata, report };
}

function countChapters({ sections }: BookDocument): number {
  return [...allSections(sections)].filter(({ role }) => role === 'chapter').length || 1;
}
