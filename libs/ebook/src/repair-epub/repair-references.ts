import { textOf, type XmlElement, type XmlNode } from '../support/xml/xml-element';
import { Stylesheets } from './stylesheets';
import { validAddress } from './markup/attributes';
import { freshId } from './markup/ids';
import { element as create } from './markup/page-edit';
import type { Publication } from './open-publication';
import { bodyOf, type Page } from './pages';
import { isRemote, referringAttribute, relativeHref, type Target, targetOf } from './paths';
import { Resources } from './resources';
import { elementsOf, localName, named, replaceElements, XML_NAME } from './xml-file';

const LINKS = /^(?:a|area|content|reference)$/;

/** Corrects or removes references that lead nowhere, or out of the book. */
export function repairReferences(pages: Map<string, Page>, book: Publication): Resources {
  const { opf } = book;
  const resources = new Resources(book);
  const repairer = new ReferenceRepairer(pages, resources, book);
  const stylesheets = new Stylesheets(resources, book);
  const navigation = opf.itemWith('nav')?.path;
  for (const page of pages.values()) {
    stylesheets.repairPage(page);
    repairer.repairPage(page, page.path === navigation);
  }
  stylesheets.repairFiles();
  opf.pruneGuide((reference) => repairer.repairReference(opf.path, reference) === 'broken');
  return resources;
}

class ReferenceRepairer {
  private readonly targetsByPage = new Map<Page, Targets>();

  constructor(
    private readonly pages: Map<string, Page>,
    private readonly resources: Resources,
    private readonly book: Publication,
  ) {}

  repairPage(page: Page, isNavigation: boolean): void {
    const broken = new Set<XmlElement>();
    for (const element of elementsOf(page.root)) {
      const state = this.repairReference(page.path, element);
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

  repairReference(from: string, element: XmlElement): 'sound' | 'repaired' | 'broken' {
    const { resources } = this;
    const name = localName(element);
    if (name === 'img' && !element.attributes.src) {
      this.book.warnings.add(
        'EPUB_MISSING_FILE',
        `An image in "${from}" names no file. It was removed.`,
      );
      return 'broken';
    }
    const attribute = referringAttribute(element);
    const href = element.attributes[attribute ?? ''] ?? '';
    if (!attribute || name === 'base') return 'sound';
    const isLink =
      LINKS.test(name) || (name === 'link' && !/stylesheet/i.test(element.attributes.rel ?? ''));
    if (isRemote(href) && !isLink) {
      return resources.allowsRemote(from, href, /^(?:audio|video|source|track)$/.test(name))
        ? 'sound'
        : 'broken';
    }
    if (/^\s*file:/i.test(href)) return resources.exists(from, href) ? 'sound' : 'broken';
    const target = targetOf(from, element);
    if (!target) return 'sound';
    const path = resources.correctPath(target.path);
    if (!resources.exists(from, path)) return 'broken';
    if (LINKS.test(name) && name !== 'reference' && !resources.canBeOpened(from, path))
      return 'broken';
    const fragment = this.correctFragment({ ...target, path });
    if (path === target.path && fragment === target.fragment && validAddress(href) === href)
      return 'sound';
    element.attributes[attribute] =
      relativeHref(from, path) + (fragment ? `#${encodeURIComponent(fragment)}` : '');
    return 'repaired';
  }

  private correctFragment({ path, fragment }: Target): string | undefined {
    const page = this.pages.get(path);
    if (!page || !fragment || fragment.startsWith('epubcfi(')) return fragment;
    const id = this.idFor(page.renamedIds?.get(fragment) ?? fragment, page);
    const isBody = id !== undefined && bodyOf(page)?.attributes.id === id;
    if (id && !isBody) return id;
    const problem = isBody
      ? `the <body> of "${path}", which Kindle cannot follow`
      : `"${path}#${fragment}", which is not there`;
    this.book.warnings.add(
      'EPUB_LINK',
      `Links pointed at ${problem}. They now lead to the top of that file.`,
    );
    return undefined;
  }

  /** Browsers also follow a link to an anchor's name, but in an EPUB it needs an id. */
  private idFor(fragment: string, page: Page): string | undefined {
    const targets = this.targetsByPage.get(page) ?? targetsIn(page);
    this.targetsByPage.set(page, targets);
    if (targets.ids.has(fragment)) return fragment;
    const anchor = targets.byName.get(fragment);
    if (!anchor) return undefined;
    anchor.attributes.id ??= XML_NAME.test(fragment) ? fragment : freshId(fragment, targets.ids);
    page.changed = true;
    return anchor.attributes.id;
  }
}

interface Targets {
  ids: Set<string | undefined>;
  byName: Map<string | undefined, XmlElement>;
}

function targetsIn({ root }: Page): Targets {
  const elements = elementsOf(root);
  return {
    ids: new Set(elements.flatMap(({ attributes }) => [attributes.id, attributes['xml:id']])),
    byName: new Map(
      elements.filter(({ name }) => name === 'a').map((one) => [one.attributes.name, one]),
    ),
  };
}

/** Keeps the words and the id of an element whose file is gone. */
function standIn(element: XmlElement, isNavigation: boolean): XmlNode[] {
  const { id, alt, src = '', title } = element.attributes;
  const name = localName(element);
  if (name === 'img') return [create('span', alt ? [alt] : [], { id })];
  if (name === 'iframe' && isRemote(src))
    return [create('a', [title || textOf(element).trim() || src], { id, href: src })];
  if (name === 'object') return [create('span', [textOf(element)], { id })];
  if (name !== 'a') return [];
  return [create(isNavigation ? 'span' : element.name, element.children, { id })];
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
