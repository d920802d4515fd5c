import type { XmlElement, XmlNode } from '../xml/xml-element';
import type { Publication } from './open-publication';
import { bodyOf, type Page } from './pages';
import { relativeHref, resolveHref } from './paths';
import { decodeFile, elementsOf, localName, named, replaceElements } from './xml-file';

const REFERRING = ['src', 'href', 'xlink:href'];
const CSS_URL = /url\(\s*["']?([^"'()]+?)["']?\s?\)|@import\s+["']([^"']+)["']/g;
const CSS_FONT_FACE = /@font-face\s*\{[^{}]*\}/g;
const CSS_STATEMENT = /(?<=^|[;{}])(?:[^;{}(]|\([^()]*\))*;?/g;

/** The attribute by which an element refers to another file. */
export function referringAttribute({ attributes }: XmlElement): string | undefined {
  return REFERRING.find((name) => attributes[name] !== undefined);
}

export function targetOf(from: string, element: XmlElement): ReturnType<typeof resolveHref> {
  return resolveHref(from, element.attributes[referringAttribute(element) ?? '']);
}

/** Takes out what refers to files that are not there. Returns the files that are referred to. */
export function mendReferences(pages: Map<string, Page>, book: Publication): Set<string> {
  const mender = new ReferenceMender(pages, book);
  for (const page of pages.values()) mender.mendPage(page);
  for (const path of book.files.paths) if (/\.css$/i.test(path)) mender.mendStylesheet(path);
  mender.mendGuide();
  return mender.used;
}

class ReferenceMender {
  readonly used = new Set<string>();
  private readonly byFoldedPath: Map<string, string>;

  constructor(
    private readonly pages: Map<string, Page>,
    private readonly book: Publication,
  ) {
    this.byFoldedPath = new Map(book.files.paths.map((path) => [path.toLowerCase(), path]));
  }

  mendPage(page: Page): void {
    const broken = new Set(
      elementsOf(page.root).filter((element) => !this.mendReference(page, element)),
    );
    if (broken.size === 0) return;
    page.changed = true;
    const isNavigation = page.path === this.book.opf.itemWith('nav')?.path;
    replaceElements(page.root, (element) => {
      if (broken.has(element)) return standIn(element);
      return withoutDeadEntry(element, isNavigation);
    });
  }

  mendStylesheet(path: string): void {
    const original = decodeFile(this.book.files.read(path));
    const css = original.replace(/\/\*[^]*?(\*\/|$)/g, '');
    const found = (rule: string): boolean[] =>
      [...rule.matchAll(CSS_URL)].map(([, url, imported]) =>
        this.exists(path, resolveHref(path, url ?? imported)?.path),
      );
    if (found(css).every(Boolean)) return;
    const mended = css
      .replace(CSS_FONT_FACE, (rule) => (found(rule).every(Boolean) ? rule : ''))
      .replace(CSS_STATEMENT, (statement) => (found(statement).every(Boolean) ? statement : ''));
    this.book.files.write(path, mended.replace(/@charset[^;]*;/, ''));
  }

  mendGuide(): void {
    const { opf } = this.book;

    const file = { ...opf.file, changed: false };
    opf.pruneGuide((reference) => !this.mendReference(file, reference));
  }

  /** False if the element is of no use as it is. */
  private mendReference(page: Page, element: XmlElement): boolean {
    const attribute = referringAttribute(element);
    if (localName(element) === 'img' && !element.attributes.src) {
      this.book.warnings.add(
        'EPUB_MISSING_FILE',
        `An image in "${page.path}" names no file. It was removed.`,
      );
      return false;
    }
    const target = targetOf(page.path, element);
    if (!attribute || !target) return true;
    const { files, warnings } = this.book;
    const path = files.has(target.path)
      ? target.path
      : (this.byFoldedPath.get(target.path.toLowerCase()) ?? target.path);
    if (!this.exists(page.path, path)) return false;
    const toBody = this.isBodyId(path, target.fragment);
    if (path === target.path && !toBody) return true;
    const fragment = target.fragment && !toBody ? `#${target.fragment}` : '';
    element.attributes[attribute] = relativeHref(page.path, path) + fragment;
    page.changed = true;
    warnings.add(
      'EPUB_LINK',
      toBody
        ? `Links pointed at the <body> of "${path}", which Kindle cannot follow. They now point at the file.`
        : `Links spelt "${path}" as "${target.path}". They were corrected.`,
    );
    return true;
  }

  private exists(from: string, path: string | undefined): boolean {
    if (path === undefined) return true;
    this.used.add(path);
    if (this.book.files.has(path)) return true;
    this.book.warnings.add(
      'EPUB_MISSING_FILE',
      `"${from}" refers to "${path}", which is not in the EPUB. The reference was removed.`,
    );
    return false;
  }

  private isBodyId(path: string, fragment: string | undefined): boolean {
    const page = this.pages.get(path);
    return Boolean(fragment && page && bodyOf(page)?.attributes.id === fragment);
  }
}

function standIn(element: XmlElement): XmlNode[] {
  const { id, alt } = element.attributes;
  const span = (content: XmlNode[]): XmlNode[] => [
    { name: 'span', attributes: { id }, children: content },
  ];
  if (localName(element) === 'a') return span(element.children);
  return localName(element) === 'img' ? span(alt ? [alt] : []) : [];
}

/** An entry of the contents whose target is gone gives way to the entries below it. */
function withoutDeadEntry(element: XmlElement, isNavigation: boolean): XmlNode[] | undefined {
  const name = localName(element);
  const lacks = (...names: string[]): boolean =>
    names.every((part) => named(element, part).length === 0);
  if (/^(navPoint|pageTarget|navTarget)$/.test(name))
    return lacks('content') ? named(element, 'navPoint') : undefined;
  if (name === 'pageList') return lacks('pageTarget') ? [] : undefined;
  if (!isNavigation) return undefined;
  const isDead =
    (name === 'li' && lacks('a', 'ol')) ||
    (name === 'ol' && lacks('li')) ||
    (name === 'nav' && lacks('ol'));
  return isDead ? [] : undefined;
}
