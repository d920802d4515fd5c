import { textOf, type XmlElement, type XmlNode } from '../support/xml/xml-element';
import { withoutMissingFiles } from './css';
import type { Publication } from './open-publication';
import { bodyOf, type Page } from './pages';
import { referringAttribute, relativeHref, resolveHref, type Target, targetOf } from './paths';
import { decodeFile, elementsOf, findAll, localName, named, replaceElements } from './xml-file';

/** Corrects or removes references that lead nowhere. Returns the files that are referred to. */
export function mendReferences(pages: Map<string, Page>, book: Publication): Set<string> {
  const { files, opf } = book;
  const mender = new ReferenceMender(pages, book);
  const navigation = opf.itemWith('nav')?.path;
  for (const page of pages.values()) mender.mendPage(page, page.path === navigation);
  for (const path of files.paths.filter((name) => /\.css$/i.test(name))) {
    const css = mender.mendCss(path, decodeFile(files.read(path)));
    if (css !== undefined) files.write(path, css);
  }
  opf.pruneGuide((reference) => mender.mendReference(opf.path, reference) === 'broken');
  return mender.used;
}

class ReferenceMender {
  readonly used = new Set<string>();
  private readonly byLowerCase: Map<string, string>;
  private readonly idsByPage = new Map<Page, Set<string | undefined>>();

  constructor(
    private readonly pages: Map<string, Page>,
    private readonly book: Publication,
  ) {
    this.byLowerCase = new Map(book.files.paths.map((path) => [path.toLowerCase(), path]));
  }

  mendPage(page: Page, isNavigation: boolean): void {
    for (const style of findAll(page.root, 'style')) {
      const css = this.mendCss(page.path, textOf(style));
      if (css === undefined) continue;
      style.children = [css];
      page.changed = true;
    }
    const broken = new Set<XmlElement>();
    for (const element of elementsOf(page.root)) {
      const state = this.mendReference(page.path, element);
      if (state === 'broken') broken.add(element);
      page.changed ||= state !== 'sound';
    }
    if (broken.size === 0) return;
    replaceElements(page.root, (element) =>
      broken.has(element)
        ? standIn(element, isNavigation)
        : withoutDeadEntry(element, isNavigation),
    );
  }

  mendCss(from: string, css: string): string | undefined {
    return withoutMissingFiles(css, (href) => {
      const target = resolveHref(from, href);
      return !target || this.exists(from, target.path);
    });
  }

  mendReference(from: string, element: XmlElement): 'sound' | 'mended' | 'broken' {
    if (localName(element) === 'img' && !element.attributes.src) {
      this.book.warnings.add(
        'EPUB_MISSING_FILE',
        `An image in "${from}" names no file. It was removed.`,
      );
      return 'broken';
    }
    const attribute = referringAttribute(element);
    const target = targetOf(from, element);
    if (!attribute || !target) return 'sound';
    const path = this.correctPath(target.path);
    if (!this.exists(from, path)) return 'broken';
    const fragment = this.correctFragment({ ...target, path });
    if (path === target.path && fragment === target.fragment) return 'sound';
    element.attributes[attribute] =
      relativeHref(from, path) + (fragment ? `#${encodeURIComponent(fragment)}` : '');
    return 'mended';
  }

  private correctPath(path: string): string {
    const actual = this.book.files.has(path) ? undefined : this.byLowerCase.get(path.toLowerCase());
    if (actual)
      this.book.warnings.add(
        'EPUB_LINK',
        `Links spelt "${actual}" as "${path}". They were corrected.`,
      );
    return actual ?? path;
  }

  private correctFragment({ path, fragment }: Target): string | undefined {
    const page = this.pages.get(path);
    if (!page || !fragment || fragment.startsWith('epubcfi(')) return fragment;
    const isBody = bodyOf(page)?.attributes.id === fragment;
    if (!isBody && this.idsOf(page).has(fragment)) return fragment;
    const problem = isBody
      ? `the <body> of "${path}", which Kindle cannot follow`
      : `"${path}#${fragment}", which is not there`;
    this.book.warnings.add(
      'EPUB_LINK',
      `Links pointed at ${problem}. They now lead to the top of that file.`,
    );
    return undefined;
  }

  /** Browsers also follow a link to an anchor's name. */
  private idsOf(page: Page): Set<string | undefined> {
    const ids =
      this.idsByPage.get(page) ??
      new Set(
        elementsOf(page.root).flatMap(({ attributes }) => [
          attributes.id,
          attributes['xml:id'],
          attributes.name,
        ]),
      );
    this.idsByPage.set(page, ids);
    return ids;
  }

  private exists(from: string, path: string): boolean {
    this.used.add(path);
    if (this.book.files.has(path)) return true;
    this.book.warnings.add(
      'EPUB_MISSING_FILE',
      `"${from}" refers to "${path}", which is not in the EPUB. The reference was removed.`,
    );
    return false;
  }
}

/** Keeps the words and the id of an element whose file is gone. */
function standIn(element: XmlElement, isNavigation: boolean): XmlNode[] {
  const { id, alt } = element.attributes;
  const name = localName(element);
  if (name === 'img') return [{ name: 'span', attributes: { id }, children: alt ? [alt] : [] }];
  if (name !== 'a') return [];
  return [
    { name: isNavigation ? 'span' : element.name, attributes: { id }, children: element.children },
  ];
}

/** An entry of the contents whose target is gone gives way to the entries below it. */
function withoutDeadEntry(element: XmlElement, isNavigation: boolean): XmlNode[] | undefined {
  const name = localName(element);
  const needs = NCX_NEEDS.get(name) ?? (isNavigation ? NAV_NEEDS.get(name) : undefined);
  const isDead = needs?.every((part) => named(element, part).length === 0);
  return isDead ? named(element, 'navPoint') : undefined;
}

/** An element is invalid without one of these children. */
const NCX_NEEDS = new Map([
  ['navPoint', ['content']],
  ['pageTarget', ['content']],
  ['pageList', ['pageTarget']],
]);
const NAV_NEEDS = new Map([
  ['li', ['a', 'ol']],
  ['ol', ['li']],
  ['nav', ['ol']],
]);
