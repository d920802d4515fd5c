import { generateCover } from '../cover/generate-cover';
import { prepareCover } from '../cover/uploaded-cover';
import type { EncodedImage } from '../model/conversion';
import type { BookMetadata } from '../model/document';
import { ManuscriptError } from '../model/manuscript-error';
import { imageExtension } from '../write/epub/write-epub';
import { children } from '../support/xml/xml-element';
import { addCoverPage, pictures, replaceOldCover } from './cover-page';
import type { Publication } from './open-publication';
import type { Item, Opf } from './opf';
import { plainText } from './page-text';
import type { Page } from './pages';
import { resolveHref, targetOf } from './paths';
import { valueOf } from './read-package-metadata';

/** The uploaded cover, else the book's own, else a generated one. */
export async function setCover(
  uploaded: Uint8Array | undefined,
  pages: Map<string, Page>,
  metadata: BookMetadata,
  book: Publication,
): Promise<{ cover: EncodedImage; coverIsGenerated: boolean }> {
  const own = ownCover(pages, book.opf);
  const kept = !uploaded && own?.path && (await usableCover(own.path, book));
  if (kept) {
    markAsCover(own.id, book.opf);
    return { cover: kept, coverIsGenerated: false };
  }
  const cover = uploaded
    ? await prepareCover(uploaded, book.limits, book.warnings)
    : await generateCover(metadata, book.warnings);
  const { opf, files } = book;
  const path = opf.newPath(`cover.${imageExtension(cover)}`, files.paths);
  files.write(path, cover.bytes);
  markAsCover(opf.addItem(path, cover.mediaType, 'cover-image'), opf);
  const isShown = own && replaceOldCover(own, path, pages, book);
  // A page more would shift every spread of a fixed layout.
  const isFixed = opf.metas('rendition:layout').map(valueOf).includes('pre-paginated');
  if (!isShown && !isFixed) addCoverPage(path, metadata, book);
  return { cover, coverIsGenerated: !uploaded };
}

function ownCover(pages: Map<string, Page>, opf: Opf): Item | undefined {
  const images = opf.items.filter(({ path, mediaType }) => path && mediaType.startsWith('image/'));
  const declared = opf.itemWith('cover-image')?.id ?? valueOf(opf.metas('cover')[0]);
  const guided = children(opf.guide).find(({ attributes }) => attributes.type === 'cover');
  const coverPath = (guided && targetOf(opf.path, guided)?.path) ?? opf.readingOrder[0].path;
  const page = pages.get(coverPath ?? '');
  const isCoverPage =
    page && (guided || (/cover|titlepage/i.test(page.path) && plainText(page.root) === ''));
  const shown = isCoverPage
    ? pictures(page).map((picture) => targetOf(page.path, picture)?.path)
    : [];
  return (
    images.find(({ id, element }) => id === declared || element.attributes.href === declared) ??
    images.find(({ path }) => path === (shown[0] ?? coverPath)) ??
    images.find(({ path = '' }) => /(^|\/)cover\.\w+$/i.test(path))
  );
}

async function usableCover(path: string, book: Publication): Promise<EncodedImage | undefined> {
  try {
    return await prepareCover(pictureIn(path, book), book.limits);
  } catch (error) {
    if (!(error instanceof ManuscriptError) || error.code !== 'BAD_COVER') throw error;
    book.warnings.add(
      'EPUB_COVER',
      `The cover "${path}" cannot be read. A generated cover replaces it.`,
    );
    return undefined;
  }
}

/** An SVG cover is often only a frame round an image in another file. */
function pictureIn(path: string, { files }: Publication): Buffer {
  const bytes = files.read(path);
  const href = /\.svg$/i.test(path)
    ? /<image\b[^<>]*href="([^"]+)"/.exec(bytes.toString())?.[1]
    : undefined;
  const framed = resolveHref(path, href)?.path;
  return framed && files.has(framed) ? files.read(framed) : bytes;
}

function markAsCover(id: string, opf: Opf): void {
  opf.removeMetadata(opf.metas('cover'));
  opf.addMetadata(opf.create('meta', { name: 'cover', content: id }));
  if (!opf.isEpub3) return;
  for (const { element, id: other } of opf.items) {
    const rest =
      element.attributes.properties?.split(/\s+/).filter((name) => name !== 'cover-image') ?? [];
    element.attributes.properties =
      [...rest, other === id ? 'cover-image' : ''].join(' ').trim() || undefined;
  }
}
