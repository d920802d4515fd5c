import type { BookMetadata } from '../model/document';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../support/xml/escape';
import { children, type XmlElement } from '../support/xml/xml-element';
import { XHTML_11_DOCTYPE } from './markup/frame';
import type { Publication } from './open-publication';
import { type Item, XHTML } from './opf';
import type { Page } from './pages';
import { referringAttribute, relativeHref, targetOf } from './paths';
import { elementsOf, findAll, localName } from './xml-file';

export function pictures({ root }: Page): XmlElement[] {
  return elementsOf(root).filter((element) => /^(img|image)$/.test(localName(element)));
}

/** Puts the image at `path` wherever the old cover was. Returns whether a page showed it. */
export function replaceOldCover(
  old: Item,
  path: string,
  pages: Map<string, Page>,
  book: Publication,
): boolean {
  const { opf, files } = book;
  const repoint = (from: string, elements: XmlElement[]): XmlElement[] => {
    const found = elements.filter((element) => targetOf(from, element)?.path === old.path);
    for (const element of found)
      element.attributes[referringAttribute(element) ?? 'src'] = relativeHref(from, path);
    return found;
  };
  let isShown = false;
  for (const page of pages.values()) {
    const replaced = repoint(page.path, pictures(page));
    if (replaced.length === 0) continue;
    [...replaced, ...findAll(page.root, 'svg')].forEach(freeProportions);
    isShown = page.changed = true;
  }
  repoint(opf.path, children(opf.guide));
  if (old.path && !isStillUsed(old.path, pages, book)) {
    opf.removeItems([old]);
    files.delete(old.path);
  }
  return isShown;
}

/** The new cover need not have the old one's proportions. */
function freeProportions({ name, attributes }: XmlElement): void {
  if (name === 'img' && attributes.width) delete attributes.height;
  if (attributes.preserveAspectRatio === 'none') delete attributes.preserveAspectRatio;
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

export function addCoverPage(
  imagePath: string,
  { title, language }: BookMetadata,
  book: Publication,
): void {
  const { opf, files } = book;
  const path = opf.newPath('cover.xhtml', files.paths);
  files.write(
    path,
    `${XML_DECLARATION}${opf.isEpub3 ? '<!DOCTYPE html>' : XHTML_11_DOCTYPE}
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
