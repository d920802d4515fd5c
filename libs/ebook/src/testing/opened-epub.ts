import { posix } from 'node:path';
import { type Archive, openArchive } from '../support/zip/open-archive';
import { DEFAULT_LIMITS } from '../model/limits';
import { parseXml } from '../support/xml/parse-xml';
import { child, children, descendants, textOf, type XmlElement } from '../support/xml/xml-element';

const everyElement = (element: XmlElement): XmlElement[] => [
  element,
  ...children(element).flatMap(everyElement),
];

/** An EPUB as a reading system sees it. Names are relative to the package document. */
export class OpenedEpub {
  readonly archive: Archive;
  readonly opf: string;
  private readonly folder: string;

  constructor(readonly bytes: Uint8Array) {
    this.archive = openArchive(bytes, DEFAULT_LIMITS);
    const container = this.archive.read('META-INF/container.xml').toString();
    const path = /full-path="([^"]+)"/.exec(container)![1];
    this.folder = posix.dirname(path);
    this.opf = this.archive.read(path).toString();
  }

  has(name: string) {
    return this.archive.has(posix.join(this.folder, name));
  }

  read(name: string) {
    return this.archive.read(posix.join(this.folder, name));
  }

  file(name: string) {
    return this.read(name).toString();
  }

  get manifest() {
    return descendants(this.parse(this.opf), 'item').map(({ attributes }) => attributes);
  }

  get spine() {
    const hrefs = new Map(this.manifest.map(({ id, href }) => [id, href!]));
    return descendants(this.parse(this.opf), 'itemref').map(({ attributes }) =>
      hrefs.get(attributes.idref)!,
    );
  }

  /** The files that the writer makes from the manuscript. */
  get bodyFiles() {
    return this.spine.filter((name) => /-\d+\.xhtml$/.test(name));
  }

  get markup() {
    return this.bodyFiles.map((name) => this.file(name)).join('');
  }

  /** What is left when the tags are stripped. */
  get text() {
    return this.bodyFiles.map((name) => this.textOf(name)).join('');
  }

  textOf(name: string) {
    return textOf(child(this.parse(this.file(name)), 'body'));
  }

  /** The labels of the contents, indented by level. */
  get contents() {
    const lines = (parent: XmlElement, indent: string): string[] =>
      children(child(parent, 'ol')).flatMap((entry) => [
        indent + textOf(children(entry)[0]),
        ...lines(entry, `${indent}  `),
      ]);
    return lines(descendants(this.parse(this.file('nav.xhtml')), 'nav')[0], '');
  }

  /** Ill-formed XML throws; repeated ids, nested links and links to nothing are returned. */
  get faults() {
    const documents = this.manifest.filter((item) => /xml$/.test(item['media-type']!));
    const elements = new Map(
      documents.map(({ href }) => [href!, everyElement(this.parse(this.file(href!)))]),
    );
    const targets = new Set(this.manifest.map(({ href }) => href!));
    const faults = [...targets].filter((name) => !this.has(name)).map((name) => `missing ${name}`);
    for (const [name, all] of elements) {
      for (const { attributes } of all.filter(
        (each) => each.attributes.id && each.name !== 'body',
      )) {
        if (targets.has(`${name}#${attributes.id}`)) faults.push(`repeated id ${attributes.id}`);
        targets.add(`${name}#${attributes.id}`);
      }
    }
    for (const [name, all] of elements) {
      for (const element of all) {
        const href = element.attributes.href ?? element.attributes.src;
        if (element.name === 'a' && descendants(element, 'a').length > 0)
          faults.push('nested link');
        if (href === undefined || /^\w+:/.test(href)) continue;
        const target = href.startsWith('#') ? name + href : posix.join(posix.dirname(name), href);
        if (!targets.has(target)) faults.push(`${name} refers to ${href}`);
      }
    }
    return faults;
  }

  private parse(xml: string) {
    return parseXml(xml, { name: 'a file of the book', limits: DEFAULT_LIMITS });
  }
}
