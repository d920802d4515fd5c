import { posix } from 'node:path';
import { ManuscriptError } from '../model/manuscript-error';
import { children, type XmlElement } from '../support/xml/xml-element';
import { relativeHref, resolveHref } from './paths';
import { elementsOf, hasToken, localName, named, type XmlFile } from './xml-file';

export interface Item {
  element: XmlElement;
  id: string;
  /** Undefined for a resource on the web. */
  path?: string;
  mediaType: string;
}

export const XHTML = 'application/xhtml+xml';
export const NCX = 'application/x-dtbncx+xml';

export const OPF_NAMESPACE = 'http://www.idpf.org/2007/opf';

const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/';

/** The package document of an EPUB 2 or 3, whichever namespace prefixes it uses. */
export class Opf {
  readonly path: string;
  readonly root: XmlElement;
  readonly isEpub3: boolean;
  readonly metadata: XmlElement;
  readonly manifest: XmlElement;
  readonly spine: XmlElement;
  private readonly ids: Set<string | undefined>;

  constructor(readonly file: XmlFile) {
    this.path = file.path;
    this.root = file.root;
    this.isEpub3 = /^\s*3/.test(this.root.attributes.version ?? '');
    if (named(this.root, 'metadata').length === 0) {
      this.root.children.unshift(this.create('metadata', {}));
    }
    this.metadata = this.required('metadata');
    this.manifest = this.required('manifest');
    this.spine = this.required('spine');
    this.ids = new Set(elementsOf(this.root).map(({ attributes }) => attributes.id));
    // The forerunner of EPUB 2 wrapped its metadata in two groups.
    this.metadata.children = this.metadata.children.flatMap((node) =>
      typeof node !== 'string' && /^(dc|x)-metadata$/.test(localName(node)) ? node.children : node,
    );
  }

  get items(): Item[] {
    return named(this.manifest, 'item').map((element) => {
      const { id = '', href, 'media-type': mediaType = '' } = element.attributes;
      return { element, id, path: resolveHref(this.path, href)?.path, mediaType };
    });
  }

  get readingOrder(): Item[] {
    const byId = new Map(this.items.map((item) => [item.id, item]));
    return children(this.spine).flatMap(({ attributes }) => byId.get(attributes.idref ?? '') ?? []);
  }

  get guide(): XmlElement | undefined {
    return named(this.root, 'guide')[0];
  }

  itemWith(property: string): Item | undefined {
    return this.items.find(({ element }) => hasToken(element.attributes.properties, property));
  }

  dublinCore(name: string): XmlElement[] {
    return children(this.metadata).filter((element) => localName(element).toLowerCase() === name);
  }

  /** By EPUB 3's `property` or EPUB 2's `name`. */
  metas(name: string): XmlElement[] {
    return named(this.metadata, 'meta').filter(
      ({ attributes }) => (attributes.property ?? attributes.name) === name,
    );
  }

  refinements(target: XmlElement, property: string): XmlElement[] {
    const { id } = target.attributes;
    return this.metas(property).filter(({ attributes }) => id && attributes.refines === `#${id}`);
  }

  create(name: string, attributes: XmlElement['attributes'], text?: string): XmlElement {
    const prefix = this.root.name.slice(0, this.root.name.indexOf(':') + 1);
    return { name: prefix + name, attributes, children: text ? [text] : [] };
  }

  createDublinCore(name: string, attributes: XmlElement['attributes'], text: string): XmlElement {
    this.metadata.attributes['xmlns:dc'] = DUBLIN_CORE;
    return { name: `dc:${name}`, attributes, children: [text] };
  }

  addMetadata(element: XmlElement): void {
    this.metadata.children.push(element, '\n');
  }

  /** Also removes what refines them, which would otherwise point at nothing. */
  removeMetadata(elements: XmlElement[]): void {
    if (elements.length === 0) return;
    const doomed = new Set<unknown>(elements);
    const references = new Set(elements.map(({ attributes }) => `#${attributes.id}`));
    this.metadata.children = this.metadata.children.filter((node) => !doomed.has(node));
    this.removeMetadata(
      children(this.metadata).filter(({ attributes }) => references.has(attributes.refines ?? '')),
    );
  }

  addItem(path: string, mediaType: string, idStem: string, properties?: string): string {
    const id = this.newId(idStem);
    const href = relativeHref(this.path, path);
    const item = this.create('item', { id, href, 'media-type': mediaType, properties });
    this.manifest.children.push(item, '\n');
    return id;
  }

  /** Also removes every mention of them in the package. */
  removeItems(items: Item[]): void {
    const elements = new Set<unknown>(items.map(({ element }) => element));
    const ids = new Set<unknown>(items.map(({ id }) => id));
    this.manifest.children = this.manifest.children.filter((node) => !elements.has(node));
    this.spine.children = this.spine.children.filter(
      (node) => typeof node === 'string' || !ids.has(node.attributes.idref),
    );
    for (const { attributes } of [this.spine, ...children(this.manifest)]) {
      for (const name of ['toc', 'page-map', 'fallback', 'media-overlay']) {
        if (ids.has(attributes[name])) delete attributes[name];
      }
    }
    const covers = this.metas('cover').filter(({ attributes }) => ids.has(attributes.content));
    this.removeMetadata([...covers, ...items.map(({ element }) => element)]);
  }

  /** Returns whether it removed anything. An empty guide is invalid, so it goes too. */
  pruneGuide(isUnwanted: (reference: XmlElement) => boolean): boolean {
    const { guide } = this;
    if (!guide) return false;
    const before = guide.children.length;
    guide.children = guide.children.filter((node) => typeof node === 'string' || !isUnwanted(node));
    if (children(guide).length === 0)
      this.root.children = this.root.children.filter((node) => node !== guide);
    return guide.children.length < before;
  }

  newId(stem: string): string {
    let id = stem;
    for (let count = this.ids.size; this.ids.has(id); count++) id = `${stem}-${count}`;
    this.ids.add(id);
    return id;
  }

  /** A path beside the package document that no file has, even where case is ignored. */
  newPath(fileName: string, taken: string[]): string {
    const used = new Set(taken.map((path) => path.toLowerCase()));
    for (let count = 1; ; count++) {
      const name = count === 1 ? fileName : fileName.replace('.', `-${count}.`);
      const path = posix.join(posix.dirname(this.path), name);
      if (!used.has(path.toLowerCase())) return path;
    }
  }

  private required(name: string): XmlElement {
    const [element] = named(this.root, name);
    if (element) return element;
    throw new ManuscriptError('DAMAGED', `The EPUB is damaged: "${this.path}" has no ${name}.`);
  }
}
