import type { ConversionInput, ConversionReport } from './model/conversion';
import { countWords } from './model/count-words';
import type { BookDocument, BookMetadata } from './model/document';
import { requireContent } from './model/plain-text';
import type { ReadContext } from './model/reader';
import { allSections } from './model/walk';
import { Warnings } from './model/warnings';
import type { PageReader } from './polish/pages/page-content';
import { polish } from './polish/polish';
import { readManuscript } from './read-manuscript';
import { type ReadableManuscript, readSource } from './read/formats';
import { cleanMetadata, resolveMetadata } from './resolve-metadata';
import { buildBlocks } from './structure/build-document';

/** What the ebook and the paperback are both written from. Its pictures are at full size. */
export interface PreparedBook {
  document: BookDocument;
  metadata: BookMetadata;
  text: string;
  /** The request's, or else the manuscript's own. */
  cover?: Uint8Array;
  /** To be made last, when the writer has added its warnings. */
  report(): ConversionReport;
}

export function contextFor({ manuscript, metadata, limits }: ConversionInput): ReadContext {
  const { title, author, language } = cleanMetadata(metadata);
  return {
    limits,
    warnings: new Warnings(),
    submitted: { title, author, language },
    sentAsText: manuscript.kind === 'text',
  };
}

/** Every stage but the last: read, structure, polish. */
export function prepareBook(
  manuscript: ReadableManuscript,
  input: ConversionInput,
  context: ReadContext,
): PreparedBook {
  const { document, text, outline, cover } = readManuscript(manuscript, context, input.corrections);
  requireContent(text, document.images.size > 0);
  const metadata = resolveMetadata(input, document.metadata, text, context.warnings);
  const chapters = [...allSections(document.sections)].filter(({ role }) => role === 'chapter');
  const { pages, punctuation } = input;
  const readPage: PageReader = (markdown) =>
    buildBlocks(readSource({ format: 'markdown', text: markdown }, context));
  return {
    document: polish(document, { metadata, pages, punctuation, readPage }),
    metadata,
    text,
    cover: input.cover ?? cover,
    report: () => ({
      format: manuscript.format,
      words: countWords(text),
      chapters: chapters.length || 1,
      warnings: context.warnings.list(),
      outline,
    }),
  };
}
