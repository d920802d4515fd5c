import { generateCover } from '../cover/generate-cover';
import { prepareCover } from '../cover/uploaded-cover';
import type { EncodedImage } from '../model/conversion';
import type { BookMetadata } from '../model/document';
import { ManuscriptError } from '../model/manuscript-error';
import { imageExtension } from '../writer/write-epub';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../writer/xml';
import { children, type XmlElement } from '../xml/xml-element';

import type { Publication } from './open-publication';
import { type Item, type Opf, XHTML } from './opf';
import { plainText } from './page-text';
import type { Page } from './pages';
import { referringAttribute, relativeHref, resolveHref, targetOf } from './paths';
import { valueOf } from './read-package-metadata';
import { elementsOf, findAll, localName } from './xml-file';

const XHTML_11 =
  'html PUBLIC "-//W3C//DTD XHTML 1.1//EN" "http://www.w3.org/TR/xhtml11/DTD/xhtml11.dtd"';

/** The uploaded cover, else the book's own, else a generated one. */
export async function setCover(
  uploaded: Uint8Array | undefined,
  pages: Map<string, Page>,
  metadata: BookMetadata,
  book: Publication,
): Promise<EncodedImage> {
  const own = ownCover(pages, book.opf);
  const kept = !uploaded && own?.path && (await usableCover(own.path, book));
  if (kept) {
    markAsCover(own.id, book.opf);
    return kept;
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
  return cover;
}

function ownCover(pages: Map<string, Page>, opf: Opf): Item | undefined {
  const images = opf.items.filter(({ mediaType }) => mediaType.startsWith('image/'));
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

function pictures({ root }: Page): XmlElement[] {
  return elementsOf(root).filter((element) => /^(img|image)$/.test(localName(element)));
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

/** Returns whether a page showed the old cover. */
function replaceOldCover(
  old: Item,
  path: string,
  pages: Map<string, Page>,
  book: Publication,
): boolean {
  const { opf, files } = book;
  const repoint = (from: string, element: XmlElement): boolean => {
    const attribute = referringAttribute(element);
    if (!attribute || targetOf(from, element)?.path !== old.path) return false;
    element.attributes[attribute] = relativeHref(from, path);
    return true;
  };
  const showing = [...pages.values()].filter(
    (page) =>
      pictures(page).filter((picture) => repoint(page.path, picture) && freeProportions(picture))
        .length > 0,
  );
  for (const page of showing) {
    page.changed = true;
    for (const { attributes } of findAll(page.root, 'svg')) {
      if (attributes.preserveAspectRatio === 'none') delete attributes.preserveAspectRatio;
    }
  }
  for (const reference of children(opf.guide)) repoint(opf.path, reference);
  if (old.path && !isStillUsed(old.path, pages, book)) {
    opf.removeItems([old]);
    files.delete(old.path);
  }
  return showing.length > 0;
}

/** The new cover need not have the old one's proportions. */
function freeProportions({ name, attributes }: XmlElement): true {
  if (name === 'img' && attributes.width) delete attributes.height;
  delete attributes.preserveAspectRatio;
  return true;
}

function isStillUsed(path: string, pages: Map<string, Page>, { opf, files }: Publication): boolean {
  const name = relativeHref(path, path);
  const mentions = (text: Buffer | string | undefined): boolean => text?.includes(name) ?? false;
  const refersToIt = (page: Page): boolean =>
    elementsOf(page.root).some(
      (element) =>
        targetOf(page.path, element)?.path === path ||
        mentions(element.attributes.style) ||
        (element.name === 'style' &&
          element.children.some((css) => typeof css === 'string' && mentions(css))),
    );
  return (
    opf.readingOrder.some((item) => item.path === path) ||
    opf.items.some(({ path: other, mediaType }) => {
      const page = pages.get(other ?? '');
      if (page) return refersToIt(page);
      return (
        other !== undefined &&
        other !== path &&
        /css|xml/.test(mediaType) &&
        mentions(files.read(other))
      );
    })
  );
}

function addCoverPage(
  imagePath: string,
  { title, language }: BookMetadata,
  book: Publication,
): void {
  const { opf, files } = book;
  const path = opf.newPath('cover.xhtml', files.paths);
  files.write(
    path,
    `${XML_DECLARATION}<!DOCTYPE ${opf.isEpub3 ? 'html' : XHTML_11}>
<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="${language}">
<head><title>${escapeText(title)}</title></head>
<body><div style="text-align: center"><img src="${relativeHref(path, imagePath)}" alt="${escapeAttribute(title)}" style="max-width: 100%; max-height: 98vh"/></div></body>
</html>
`,
  );
  opf.spine.children.unshift(
    '\n',
    opf.create('itemref', { idref: opf.addItem(path, XHTML, 'cover') }),
  );
}
