import { hash } from 'node:crypto';
import { type ConversionLimits, DEFAULT_LIMITS } from '../model/limits';
import { reobfuscateFonts } from '../repair-epub/encryption';
import type { Item } from '../repair-epub/opf';
import { resolveHref } from '../repair-epub/paths';
import {
  elementsOf,
  findAll,
  localName,
  named,
  serializeXmlFile,
  type XmlFile,
} from '../repair-epub/xml-file';
import { children, textOf } from '../support/xml/xml-element';
import { ZipWriter } from '../support/zip/zip-writer';
import { containerFile } from '../write/epub/package-document';
import { bringCitedNotes, findNoteCandidates } from './cited-notes';
import { cutPages } from './cut-pages';
import { addEndPage } from './end-page';
import { type FinishedBook, openFinishedBook } from './finished-book';
import { neededFiles, referencesIn } from './needed-files';
import { pruneLinks } from './prune-links';

export interface SampleOptions {
  /** The last page links to it. */
  buyUrl?: string;
  /** By default a UUID made from the book's own identifier. */
  identifier?: string;
  limits?: ConversionLimits;
}

const CONTAINER = 'META-INF/container.xml';
const PACKAGING = [
  CONTAINER,
  'META-INF/encryption.xml',
  'META-INF/com.apple.ibooks.display-options.xml',
];
/** A fixed time, so that one book always gives the same bytes. */
const PACKED_AT = new Date('2000-01-01T00:00:00Z');

/** About the first tenth of a finished EPUB, with the notes and files that it needs and no others. */
export async function makeSample(
  epub: Uint8Array,
  options: SampleOptions = {},
): Promise<Uint8Array> {
  const book = openFinishedBook(epub, options.limits ?? DEFAULT_LIMITS);
  const { opf, files, nav, ncx } = book;
  const notes = findNoteCandidates(book.pages);
  const kept = cutPages(book.pages);
  bringCitedNotes(kept, notes);
  const end = addEndPage(book, options.buyUrl);
  pruneLinks(book, kept, end);

  const pages = nav ? [...kept, nav] : kept;
  const needed = neededFiles(book, pages).add(end.path);
  if (ncx) needed.add(ncx.path);
  keepOnly(book, needed, new Set([end.path, ...pages.map(({ path }) => path)]));
  correctProperties(book, pages);
  giveOwnIdentifier(book, options.identifier);

  for (const file of [...pages, opf.file, ...(ncx ? [ncx] : [])]) {
    files.write(file.path, serializeXmlFile(file));
  }
  // The old one may name other renditions of the whole book.
  files.write(CONTAINER, containerFile(opf.path));
  const zip = new ZipWriter(PACKED_AT);
  await files.addTo(zip);
  return zip.finish();
}

function keepOnly({ opf, files }: FinishedBook, needed: Set<string>, pages: Set<string>): void {
  const { items } = opf;
  const byId = new Map(items.map((item) => [item.id, item]));
  const place = ({ path, element }: Item): string => path ?? element.attributes.href ?? '';
  const covers = [
    opf.itemWith('cover-image'),
    byId.get(opf.metas('cover')[0]?.attributes.content ?? ''),
  ];
  const wanted = new Set(items.filter((item) => needed.has(place(item)) || covers.includes(item)));
  for (const { element } of wanted) {
    const fallback = byId.get(element.attributes.fallback ?? '');
    if (fallback) wanted.add(fallback);
  }
  // Whatever refers to a later page, such as a frame, it stays out.
  for (const item of opf.readingOrder) if (!pages.has(place(item))) wanted.delete(item);
  opf.removeItems(items.filter((item) => !wanted.has(item)));

  const paths = new Set([opf.path, ...PACKAGING, ...[...wanted].map(place)]);
  for (const path of files.paths) if (!paths.has(path)) files.delete(path);
  const describesTheRest = children(opf.metadata).filter(
    (each) =>
      each.attributes.property?.startsWith('media:') ||
      (localName(each) === 'link' && resolveHref(opf.path, each.attributes.href)),
  );
  opf.removeMetadata(describesTheRest);
  opf.root.children = opf.root.children.filter(
    (node) => typeof node === 'string' || !/^(collection|bindings|tours)$/.test(localName(node)),
  );
}

/** The manifest must say exactly what a page holds, and a cut or a moved note changes that. */
function correctProperties({ opf }: FinishedBook, pages: XmlFile[]): void {
  if (!opf.isEpub3) return;
  const items = new Map(opf.items.map((item) => [item.path, item]));
  for (const { path, root } of pages.filter((page) => localName(page.root) === 'html')) {
    const { attributes } = (items.get(path) as Item).element;
    const names = new Set(elementsOf(root).map(localName));
    const properties = new Set(attributes.properties?.split(/\s+/));
    if (names.has('math')) properties.add('mathml');
    else properties.delete('mathml');
    if (names.has('svg')) properties.add('svg');
    else properties.delete('svg');
    if (!names.has('script') && !names.has('form')) properties.delete('scripted');
    if (!names.has('switch')) properties.delete('switch');
    if (!referencesIn(path, root).some((href) => /^https?:/.test(href)))
      properties.delete('remote-resources');
    attributes.properties = [...properties].join(' ') || undefined;
  }
}

/** Otherwise a reading app would take the whole book, bought later, for the sample that it has. */
function giveOwnIdentifier(book: FinishedBook, given: string | undefined): void {
  const { opf, ncx } = book;
  const old = opf.dublinCore('identifier');
  const values = old.map((each) => textOf(each).trim());
  const unique = old.findIndex(
    ({ attributes }) => attributes.id === opf.root.attributes['unique-identifier'],
  );
  const identifier = given ?? uuidFrom(`sample of ${values[unique] ?? values[0]}`);
  opf.removeMetadata(old);
  const id = (opf.root.attributes['unique-identifier'] = opf.newId('sample-id'));
  opf.addMetadata(opf.createDublinCore('identifier', { id }, identifier));
  reobfuscateFonts(book, values, identifier);
  for (const head of ncx ? named(ncx.root, 'head') : []) {
    const uid = findAll(head, 'meta').find(({ attributes }) => attributes.name === 'dtb:uid');
    if (uid) uid.attributes.content = identifier;
  }
}

function uuidFrom(name: string): string {
  const parts = /^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/;
  return `urn:uuid:${hash('sha256', name).replace(parts, '$1-$2-8$3-8$4-$5')}`;
}
