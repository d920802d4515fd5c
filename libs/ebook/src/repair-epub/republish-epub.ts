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
import { declareUsedFiles, repairManifest } from './repair-manifest';
import { dropGuideEntriesForImages, repairPackage } from './repair-package';
import { repairReferences } from './repair-references';
import { repairMarkup } from './markup/repair-markup';
import { repairNavigation } from './navigation';
import { countChapters, outlineOf } from './outline';
import { checkMimetype, openPublication, type Publication } from './open-publication';
import { bookText } from './page-text';
import { declareLanguage, type Page, readPages } from './pages';
import { identifiersOf, readPackageMetadata } from './read-package-metadata';
import { setCover } from './set-cover';
import { checkPictures, declareFeatures } from './store-checks';
import { writePackageMetadata } from './write-package-metadata';
import { serializeXmlFile } from './xml-file';

/** Keeps an EPUB's files and design; sets its metadata and cover, and repairs its faults. */
export async function republishEpub(
  upload: { archive: Archive; bytes: Uint8Array },
  input: ConversionInput,
  context: ReadContext,
): Promise<Conversion> {
  const book = openPublication(upload.archive, context);
  checkMimetype(upload.bytes, book);
  repairPackage(book);
  repairManifest(book);
  const pages = readPages(book);
  const ownTitle = input.metadata.title ?? readPackageMetadata(book.opf).title;
  repairMarkup(pages.values(), ownTitle || 'Untitled', book);
  const { used, remoteUsers } = repairReferences(pages, book);
  declareUsedFiles(used, book);
  declareFeatures(pages, remoteUsers, book);

  const text = bookText(pages, book);
  requireContent(
    text,
    book.opf.items.some(({ mediaType }) => mediaType.startsWith('image/')),
  );

  const metadata = setMetadata(text, input, book);
  declareLanguage(pages.values(), metadata.language, book);
  const contents = repairNavigation(pages, metadata, input.identifier, book);
  const [chapters, outline] = [countChapters(pages, contents), outlineOf(contents, pages, book)];
  const cover = await setCover(input.cover, pages, metadata, book);
  dropGuideEntriesForImages(book);
  await checkPictures(used, book);
  warnOfIgnoredOptions(input, book);

  const epub = await pack(pages, input.modifiedAt, book);
  const warnings = book.warnings.list();
  const report = { format: 'epub', words: countWords(text), chapters, warnings, outline } as const;
  return { epub, ...cover, text, metadata, report };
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

function warnOfIgnoredOptions(
  { corrections, pages, theme }: ConversionInput,
  book: Publication,
): void {
  const ignored = [
    corrections?.length ? 'corrections' : [],
    Object.values(pages ?? {}).some(Boolean) ? 'added pages' : [],
    theme && theme !== 'classic' ? 'theme' : [],
  ].flat();
  if (ignored.length === 0) return;
  book.warnings.add(
    'EPUB_OPTION_IGNORED',
    `An EPUB keeps its own pages and design, so these were not applied: ${ignored.join(', ')}. Send the manuscript to use them.`,
  );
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
