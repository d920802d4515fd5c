import type { BookMetadata } from '../model/document';
import { fixedWords } from '../write/epub/fixed-words';
import { contentsNav, ncxFile } from '../write/epub/navigation';
import type { OutlineEntry } from '../write/epub/pages';
import { xhtmlTemplate } from '../write/epub/xhtml';
import { shorten, singleLine } from '../support/xml/escape';
import { children, type XmlElement } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import { type Item, NCX, XHTML } from './opf';
import { plainText } from './page-text';
import type { Page } from './pages';
import { relativeHref } from './paths';
import { elementsOf, findAll, hasToken, localName, named, parseXmlFile } from './xml-file';

const NOT_A_CHAPTER =
  /^\W*(cover|(half[ -]?)?title( ?page)?|(table of )?contents|copyright|imprint|colophon|dedication|acknowledge?ments|about the author|index|(end|foot)?notes|also by .*|.*\blicen[cs]e)\W*$/i;

/** Keeps the NCX in step with the package, and writes the contents that the book lacks. */
export function mendNavigation(
  pages: Map<string, Page>,
  metadata: BookMetadata,
  identifier: string,
  book: Publication,
): void {
  const { opf } = book;
  const ncx = ncxItem(book);
  const ncxPage = pages.get(ncx?.path ?? '');
  if (ncx) opf.spine.attributes.toc = ncx.id;
  if (ncxPage) updateNcx(ncxPage, metadata, identifier);

  const needed = opf.isEpub3 ? opf.itemWith('nav') : ncx;
  const neededPage = pages.get(needed?.path ?? '');
  if (needed && (!neededPage || contentsLevels(neededPage).length > 0)) return;
  const path = needed?.path ?? opf.newPath(opf.isEpub3 ? 'nav.xhtml' : 'toc.ncx', book.files.paths);
  const outline = outlineFromHeadings(pages, path, metadata, book);

  if (opf.isEpub3) {
    const title = fixedWords(metadata.language).contents;
    const body = contentsNav(title, outline);
    book.files.write(
      path,
      xhtmlTemplate(metadata.language)({ title, division: 'frontmatter', body, unstyled: true }),
    );
    if (!needed) opf.addItem(path, XHTML, 'nav', 'nav');
  } else {
    book.files.write(path, ncxFile(metadata, identifier, outline));
    if (!needed) opf.spine.attributes.toc = opf.addItem(path, NCX, 'ncx');
  }
  pages.set(path, { ...parseXmlFile(path, book.files.read(path), book.limits), changed: false });
  book.warnings.add(
    'EPUB_CONTENTS',
    'The EPUB had no table of contents. One was made from its headings.',
  );
}

/** Sections marked as chapters, or else the fullest of the top two levels of the contents. */
export function countChapters(pages: Map<string, Page>, book: Publication): number {
  const marked = [...pages.values()]
    .flatMap(({ root }) => elementsOf(root))
    .filter(
      (element) =>
        localName(element) !== 'a' && hasToken(element.attributes['epub:type'], 'chapter'),
    );
  if (marked.length > 0) return marked.length;
  const page = pages.get((book.opf.itemWith('nav') ?? ncxItem(book))?.path ?? '');
  const levels = page ? contentsLevels(page) : [];
  const counts = levels.map(
    (labels) => labels.filter((label) => !NOT_A_CHAPTER.test(label)).length,
  );
  return Math.max(...counts, 1);
}

function ncxItem({ opf }: Publication): Item | undefined {
  const all = opf.items.filter(({ mediaType }) => mediaType === NCX);
  return all.find(({ id }) => id === opf.spine.attributes.toc) ?? all[0];
}

/** The labels of the first and the second level; nothing if there are no entries. */
function contentsLevels({ root }: Page): string[][] {
  const isToc = (nav: XmlElement): boolean => hasToken(nav.attributes['epub:type'], 'toc');
  const list = named(root, 'navMap')[0] ?? findAll(root, 'nav').find(isToc);
  const below = (entry: XmlElement | undefined): XmlElement[] => [
    ...named(entry, 'navPoint'),
    ...(entry ? named(entry, 'ol') : []).flatMap((ol) => named(ol, 'li')),
  ];
  const top = below(list);
  const label = (entry: XmlElement): string => plainText(children(entry)[0] ?? entry);
  return top.length === 0 ? [] : [top.map(label), top.flatMap(below).map(label)];
}

function updateNcx(page: Page, { title }: BookMetadata, identifier: string): void {
  const { root } = page;
  if (page.changed) renumber(root);
  page.changed = true;
  for (const { attributes } of findAll(root, 'meta')) {
    if (attributes.name === 'dtb:uid') attributes.content = identifier;
  }
  for (const text of named(named(root, 'docTitle')[0], 'text')) text.children = [title];
}

/** `playOrder` must have no gaps, and be the same for entries with the same target. */
function renumber(root: XmlElement): void {
  const entries = elementsOf(root).filter(({ attributes }) => attributes.playOrder !== undefined);
  entries.sort((a, b) => Number(a.attributes.playOrder) - Number(b.attributes.playOrder));
  const orders = new Map<string | undefined, number>();
  for (const entry of entries) {
    const target = named(entry, 'content')[0]?.attributes.src;
    orders.set(target, orders.get(target) ?? orders.size + 1);
    entry.attributes.playOrder = String(orders.get(target));
  }
}

function outlineFromHeadings(
  pages: Map<string, Page>,
  from: string,
  { title }: BookMetadata,
  { opf }: Publication,
): OutlineEntry[] {
  const paths = opf.readingOrder.flatMap(({ path }) => (path && path !== from ? path : []));
  const entry = (path: string, label: string): OutlineEntry => ({
    label,
    href: relativeHref(from, path),
    children: [],
  });
  const entries = paths.flatMap((path) => {
    const root = pages.get(path)?.root;
    const heading = root && elementsOf(root).find((element) => /^h[1-3]$/.test(localName(element)));
    const label = heading && shorten(singleLine(plainText(heading)), 300);
    return label ? entry(path, label) : [];
  });
  return entries.length > 0 ? entries : [entry(paths[0] ?? from, title)];
}
