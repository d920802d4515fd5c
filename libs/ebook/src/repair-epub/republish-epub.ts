import type { Archive } from '../support/zip/open-archive';
import { normalizeLanguage } from '../support/language/normalize-language';
import type { Conversion, ConversionInput } from '../model/conversion';
import { countWords } from '../model/count-words';
import type { BookMetadata } from '../model/document';
import { requireContent } from '../model/plain-text';
import type { ReadContext } from '../model/reader';
import { resolveMetadata } from '../resolve-metadata';
import { ZipWriter } from '../support/zip/zip-writer';
import { reobfuscateFonts } from './encryption';
import { declareUsedFiles, mendManifest } from './mend-manifest';
import { dropGuideEntriesForImages, mendPackage } from './mend-package';
import { mendReferences } from './mend-references';
import { countChapters, mendNavigation } from './navigation';
import { checkMimetype, openPublication, type Publication } from './open-publication';
import { bookText } from './page-text';
import { declareLanguage, type Page, readPages } from './pages';
import { identifiersOf, readPackageMetadata } from './read-package-metadata';
import { setCover } from './set-cover';
import { writePackageMetadata } from './write-package-metadata';
import { serializeXmlFile } from './xml-file';

/** Keeps an EPUB's files and design; sets its metadata and cover, and mends its faults. */
export async function republishEpub(
  upload: { archive: Archive; bytes: Uint8Array },
  input: ConversionInput,
  context: ReadContext,
): Promise<Conversion> {
  const book = openPublication(upload.archive, context);
  checkMimetype(upload.bytes, book);
  mendPackage(book);
  mendManifest(book);
  const pages = readPages(book);
  declareUsedFiles(mendReferences(pages, book), book);

  const text = bookText(pages, book);
  requireContent(
    text,
    book.opf.items.some(({ mediaType }) => mediaType.startsWith('image/')),
  );

  const metadata = setMetadata(text, input, book);
  declareLanguage(pages.values(), metadata.language, book);
  mendNavigation(pages, metadata, input.identifier, book);
  const chapters = countChapters(pages, book);
  const cover = await setCover(input.cover, pages, metadata, book);
  dropGuideEntriesForImages(book);

  const epub = await pack(pages, input.modifiedAt, book);
  const warnings = book.warnings.list();
  return {
    epub,
    cover,
    coverIsGenerated: false,
    text,
    metadata,
    report: { format: 'epub', words: countWords(text), chapters, warnings },
  };
}

export function readEpubMetadata(archive: Archive, context: ReadContext): Partial<BookMetadata> {
  return readPackageMetadata(openPublication(archive, context).opf);
}

function setMetadata(text: string, input: ConversionInput, book: Publication): BookMetadata {
  const own = readPackageMetadata(book.opf);
  const metadata = resolveMetadata(input, own, text, book.warnings);
  if (!normalizeLanguage(own.language ?? '')) {
    book.warnings.add(
      'EPUB_LANGUAGE',
      `The EPUB did not name a valid language. It is now "${metadata.language}".`,
    );
  }
  reobfuscateFonts(book, identifiersOf(book.opf), input.identifier);
  writePackageMetadata(book.opf, metadata, input);
  return metadata;
}

async function pack(
  pages: Map<string, Page>,
  modifiedAt: Date,
  book: Publication,
): Promise<Uint8Array> {
  const changed = [...pages.values()].filter((page) => page.changed);
  for (const file of [book.opf.file, ...changed])
    book.files.write(file.path, serializeXmlFile(file));
  const zip = new ZipWriter(modifiedAt);
  await book.files.addTo(zip);
  return zip.finish();
}
