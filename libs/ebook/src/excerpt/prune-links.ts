import { relativeHref, resolveHref, targetOf } from '../repair-epub/paths';
import {
  elementsOf,
  findAll,
  localName,
  named,
  replaceElements,
  type XmlFile,
} from '../repair-epub/xml-file';
import { children, type XmlElement } from '../support/xml/xml-element';
import type { EndPage } from './end-page';
import { elementsById, type FinishedBook, semanticsOf } from './finished-book';

type IsDead = (from: string, href: string | undefined) => boolean;

const ID_REFERENCES = ['aria-describedby', 'aria-labelledby', 'aria-details', 'headers'];

/** Removes every link and contents entry that leads past the sample, and lists its last page. */
export function pruneLinks({ nav, ncx, opf }: FinishedBook, kept: XmlFile[], end: EndPage): void {
  const documents = nav ? [...kept, nav] : kept;
  const ids = new Map(documents.map(({ path, root }) => [path, elementsById(root)]));
  const isDead: IsDead = (from, href) => {
    const target = resolveHref(from, href);
    if (!target) return false;
    const page = ids.get(target.path);
    return !page || (!!target.fragment && !page.has(target.fragment));
  };
  if (nav) listEndPage(nav, end);
  ids.set(end.path, new Map());
  for (const page of documents) {
    pruneContents(page, isDead);
    unlink(page, isDead);
  }
  if (ncx) pruneNcx(ncx, isDead, end);
  opf.pruneGuide((reference) => isDead(opf.path, reference.attributes.href));
}

function listEndPage({ path, root }: XmlFile, end: EndPage): void {
  const toc = findAll(root, 'nav').find((each) => /\btoc\b/.test(semanticsOf(each)));
  const link = element('a', { href: relativeHref(path, end.path) }, end.title);
  if (toc) findAll(toc, 'ol')[0]?.children.push(element('li', {}, link));
}

function pruneContents({ path, root }: XmlFile, isDead: IsDead): void {
  replaceElements(root, (nav) => {
    if (localName(nav) !== 'nav' || findAll(nav, 'ol').length === 0) return undefined;
    replaceElements(nav, (part) => {
      if (localName(part) === 'ol') return children(part).length === 0 ? [] : undefined;
      if (localName(part) !== 'li') return undefined;
      const links = findAll(part, 'a');
      return links.some(({ attributes }) => !isDead(path, attributes.href)) ? undefined : [];
    });
    return findAll(nav, 'ol').length === 0 ? [] : undefined;
  });
}

function unlink({ path, root }: XmlFile, isDead: IsDead): void {
  const ids = elementsById(root);
  replaceElements(root, (each) => {
    const { attributes } = each;
    for (const name of ID_REFERENCES) {
      if (attributes[name]?.split(/\s+/).some((id) => !ids.has(id))) delete attributes[name];
    }
    const name = localName(each);
    const isLink =
      name === 'a' ||
      name === 'area' ||
      (name === 'link' && /^(next|prev)/.test(attributes.rel ?? ''));
    if (
      !isLink ||
      !targetOf(path, each) ||
      !isDead(path, attributes.href ?? attributes['xlink:href'])
    )
      return undefined;
    if (name !== 'a' || /\bbacklink\b/.test(semanticsOf(each)) || !attributes.href)
      return each.children;
    const wrapsBlocks = elementsOf(each).some((inner) => /^(p|div|h[1-6])$/.test(inner.name));
    return [{ ...each, name: wrapsBlocks ? 'div' : 'span', attributes: { id: attributes.id } }];
  });
}

function pruneNcx({ path, root }: XmlFile, isDead: IsDead, end: EndPage): void {
  replaceElements(root, (part) => {
    const name = localName(part);
    if (name === 'pageList' || name === 'navList') return [];
    if (name !== 'navPoint') return undefined;
    // It is optional, and would have gaps.
    delete part.attributes.playOrder;
    return isDead(path, named(part, 'content')[0]?.attributes.src) ? named(part, name) : undefined;
  });
  const prefix = root.name.slice(0, root.name.indexOf(':') + 1);
  const label = element(`${prefix}navLabel`, {}, element(`${prefix}text`, {}, end.title));
  const content = element(`${prefix}content`, { src: relativeHref(path, end.path) });
  const point = element(`${prefix}navPoint`, { id: 'end-of-sample' }, label, content);
  named(root, 'navMap')[0]?.children.push(point);
}

function element(
  name: string,
  attributes: XmlElement['attributes'],
  ...content: XmlElement['children']
): XmlElement {
  return { name, attributes, children: content };
}
