import type { BookMetadata } from '../model/document';
import { shorten, singleLine } from '../support/xml/escape';
import { children, type XmlElement } from '../support/xml/xml-element';
import { fixedWords } from '../write/epub/fixed-words';
import { contentsNav, ncxFile } from '../write/epub/navigation';
import type { OutlineEntry } from '../write/epub/pages';
import { xhtmlTemplate } from '../write/epub/xhtml';
import { type ContentsEntry, readContents } from './contents';
import { element, isBlank, isNamed } from './markup/page-edit';
import { repairNcx } from './ncx';
import type { Publication } from './open-publication';
import { type Item, NCX, XHTML } from './opf';
import { plainText } from './page-text';
import type { Page } from './pages';
import { relativeHref, targetOf } from './paths';
import { elementsOf, findAll, localName, named, parseXmlFile, replaceElements } from './xml-file';

const LONGEST_LABEL = 300;

/** Repairs the contents, or writes those that the book lacks. Returns their entries. */
export function repairNavigation(
  pages: Map<string, Page>,
  metadata: BookMetadata,
  identifier: string,
  book: Publication,
): ContentsEntry[] {
  const { opf, files } = book;
  const [nav, ncx] = [opf.isEpub3 ? opf.itemWith('nav') : undefined, ncxItem(book)];
  const [navPage, ncxPage] = [nav, ncx].map((item) => pages.get(item?.path ?? ''));
  if (navPage) repairNav(navPage, pages, metadata.title, book);
  if (ncxPage) repairNcx(ncxPage, metadata.title, identifier, book);
  const [inNav, inNcx] = [navPage, ncxPage].map((page) => (page ? readContents(page) : []));
  const known = inNav.length > 0 ? inNav : inNcx;
  const contents = known.length > 0 ? known : contentsFromHeadings(pages, nav, metadata, book);

  const write = (
    item: Item | undefined,
    name: string,
    mediaType: string,
    make: (entries: OutlineEntry[]) => string,
  ): string => {
    const path = item?.path ?? opf.newPath(name, files.paths);
    files.write(path, make(nested(contents, path)));
    pages.set(path, {
      ...parseXmlFile(path, files.read(path), book.limits),
      mediaType,
      changed: false,
    });
    book.warnings.add(
      'EPUB_CONTENTS',
      known.length > 0
        ? `"${path}" was missing, empty or unreadable. It was made from the book's other table of contents.`
        : 'The EPUB had no table of contents. One was made from its headings.',
    );
    return (
      item?.id ??
      opf.addItem(path, mediaType, name.slice(0, 3), mediaType === XHTML ? 'nav' : undefined)
    );
  };
  if (opf.isEpub3 && inNav.length === 0) {
    const title = fixedWords(metadata.language).contents;
    const template = xhtmlTemplate(metadata.language);
    write(nav, 'nav.xhtml', XHTML, (entries) =>
      template({
        title,
        division: 'frontmatter',
        body: contentsNav(title, entries),
        unstyled: true,
      }),
    );
  }
  if (ncx && inNcx.length > 0) opf.spine.attributes.toc = ncx.id;
  else if (ncx || !opf.isEpub3) {
    opf.spine.attributes.toc = write(ncx, 'toc.ncx', NCX, (entries) =>
      ncxFile(metadata, identifier, entries),
    );
  } else opf.spine.attributes.toc = undefined;
  return contents;
}

function ncxItem({ opf }: Publication): Item | undefined {
  const all = opf.items.filter(({ mediaType }) => mediaType === NCX);
  return all.find(({ id }) => id === opf.spine.attributes.toc) ?? all[0];
}

/** A navigation list is an `ol` that is not empty, and each of its items opens with a label. */
function repairNav(
  page: Page,
  pages: Map<string, Page>,
  title: string,
  { warnings }: Publication,
): void {
  const repaired = <T>(result: T): T => {
    page.changed = true;
    warnings.add('EPUB_CONTENTS', `Empty or malformed entries in "${page.path}" were corrected.`);
    return result;
  };
  for (const nav of findAll(page.root, 'nav').filter(({ attributes }) => attributes['epub:type'])) {
    replaceElements(nav, (one) => {
      if (one.name === 'ul') one.name = repaired('ol');
      if (one.name === 'ol') return named(one, 'li').length > 0 ? undefined : repaired([]);
      if (one.name !== 'li') return undefined;
      const [first, ...rest] = one.children.filter(
        (node) => !isBlank(node) && !isNamed(node, 'ol'),
      );
      const lists = named(one, 'ol');
      const [link] = findAll(
        element(
          'li',
          one.children.filter((node) => !isNamed(node, 'ol')),
        ),
        'a',
      );
      if (!link && lists.length === 0) return repaired([]);
      const words = singleLine(
        plainText(
          element(
            'p',
            one.children.filter((node) => !isNamed(node, 'ol')),
          ),
        ),
      );
      const hasLabel = words !== '' || (link && children(link).some(({ name }) => name === 'img'));
      if (
        hasLabel &&
        isNamed(first, 'a', 'span') &&
        (!link || link === first) &&
        rest.length === 0 &&
        lists.length < 2
      )
        return undefined;
      const label =
        words || (link && headingOf(pages.get(targetOf(page.path, link)?.path ?? ''))) || title;
      const below =
        lists.length > 0
          ? [
              element(
                'ol',
                lists.flatMap((list) => list.children),
              ),
            ]
          : [];
      return repaired([
        { ...one, children: [element(link ? 'a' : 'span', [label], link?.attributes), ...below] },
      ]);
    });
  }
  replaceElements(page.root, (one) =>
    one.name === 'nav' && one.attributes['epub:type'] && named(one, 'ol').length === 0
      ? repaired([])
      : undefined,
  );
}

function contentsFromHeadings(
  pages: Map<string, Page>,
  nav: Item | undefined,
  { title }: BookMetadata,
  { opf }: Publication,
): ContentsEntry[] {
  const paths = opf.readingOrder.flatMap(({ path }) => (path && path !== nav?.path ? path : []));
  const entries = paths.flatMap((path) => {
    const label = headingOf(pages.get(path));
    return label ? { label, level: 1, target: { path } } : [];
  });
  return entries.length > 0
    ? entries
    : [{ label: title, level: 1, target: { path: paths[0] ?? nav?.path } }];
}

function headingOf(page: Page | undefined): string | undefined {
  const isHeading = (one: XmlElement): boolean => /^h[1-3]$/.test(localName(one));
  const heading = page && elementsOf(page.root).find(isHeading);
  return heading && shorten(singleLine(plainText(heading)), LONGEST_LABEL);
}

function nested(contents: ContentsEntry[], from: string): OutlineEntry[] {
  const top: OutlineEntry[] = [];
  const lists = [top];
  for (const { label, level, target } of contents) {
    if (!target) continue;
    const fragment = target.fragment ? `#${encodeURIComponent(target.fragment)}` : '';
    const entry = {
      label: label || target.path,
      href: relativeHref(from, target.path) + fragment,
      children: [],
    };
    lists.length = Math.min(lists.length, level);
    lists[lists.length - 1].push(entry);
    lists.push(entry.children);
  }
  return top;
}
