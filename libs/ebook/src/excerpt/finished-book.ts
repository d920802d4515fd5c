import type { ConversionLimits } from '../model/limits';
import { Warnings } from '../model/warnings';
import { openPublication, type Publication } from '../repair-epub/open-publication';
import { NCX } from '../repair-epub/opf';
import { elementsOf, parseIfWellFormed, type XmlFile } from '../repair-epub/xml-file';
import type { XmlElement } from '../support/xml/xml-element';
import { type Archive, openArchive } from '../support/zip/open-archive';

/** A published EPUB, whoever wrote it, with its pages parsed. */
export interface FinishedBook extends Publication {
  archive: Archive;
  /** In reading order, without the navigation document and without what is not XML. */
  pages: XmlFile[];
  nav?: XmlFile;
  ncx?: XmlFile;
}

const PRELIMINARY = /\b(cover|titlepage|halftitlepage|copyright-page|imprint|toc)\b/;

export function openFinishedBook(epub: Uint8Array, limits: ConversionLimits): FinishedBook {
  const archive = openArchive(epub, limits);
  const publication = openPublication(archive, { limits, warnings: new Warnings(), submitted: {} });
  const { opf, files } = publication;
  const parse = (path: string | undefined): XmlFile | undefined =>
    path && files.has(path) ? parseIfWellFormed(path, files.read(path), limits) : undefined;
  const nav = parse(opf.itemWith('nav')?.path);
  const ncx = parse(opf.items.find(({ mediaType }) => mediaType === NCX)?.path);
  const pages = opf.readingOrder.flatMap(({ path, mediaType }) =>
    path !== nav?.path && /html|svg/.test(mediaType) ? (parse(path) ?? []) : [],
  );
  return { ...publication, archive, pages, nav, ncx };
}

/** What an element says that it is, by `epub:type` and ARIA role together. */
export function semanticsOf({ attributes }: XmlElement): string {
  return `${attributes['epub:type'] ?? ''} ${attributes.role ?? ''}`;
}

/** A cover, title page, copyright page or list of contents that has a file to itself. */
export function isPreliminary(page: XmlFile): boolean {
  let element: XmlElement | undefined = bodyOf(page);
  while (element) {
    if (PRELIMINARY.test(semanticsOf(element))) return true;
    const inner: XmlElement[] = element.children.filter((node) => typeof node !== 'string');
    element = inner.length === 1 ? inner[0] : undefined;
  }
  return false;
}

/** The root itself for a page that is a drawing. */
export function bodyOf({ root }: XmlFile): XmlElement {
  const body = root.children.find(
    (node) => typeof node !== 'string' && /(^|:)body$/.test(node.name),
  );
  return (body as XmlElement | undefined) ?? root;
}

export function elementsById(root: XmlElement): Map<string, XmlElement> {
  const found = new Map<string, XmlElement>();
  for (const element of elementsOf(root)) {
    const { id } = element.attributes;
    if (id !== undefined) found.set(id, element);
  }
  return found;
}
