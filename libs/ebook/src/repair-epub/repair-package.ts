import { children, type XmlElement } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import { type Opf, OPF_NAMESPACE } from './opf';
import {
  dropEmptyMetadata,
  repairDates,
  repairDublinCore,
  repairProperties,
  rewriteAsEpub2,
  rewriteAsEpub3,
} from './package-metadata-faults';
import { targetOf } from './paths';
import { replaceElements, XML_NAME } from './xml-file';

/** What EPUB 3 added to the package, the manifest and the spine. */
const NEWER_ATTRIBUTES = ['properties', 'prefix', 'media-overlay', 'xml:lang', 'dir'];

/** Each repairs one kind of fault in the package document, and says whether it found any. */
const REPAIRS: [repair: (opf: Opf) => boolean, report: string][] = [
  [repairRoot, 'The package now states its namespace and a known version.'],
  [
    dropForeignAttributes,
    'Attributes that this version of EPUB does not have were removed from the package.',
  ],
  [mergeRepeatedItems, 'Files that were listed twice are now listed once.'],
  [renameInvalidIds, 'Ids that were repeated or invalid were renamed in the list of files.'],
  [dropRepeatedPages, 'Pages that stood twice in the reading order now stand once.'],
  [
    (opf) => opf.pruneGuide(({ attributes }) => !attributes.type),
    'Guide entries with no type were removed.',
  ],
  [dropEmptyMetadata, 'Empty metadata was removed.'],
  [repairDublinCore, 'Metadata with an unknown name or with markup in it was corrected.'],
  [repairDates, 'Dates that were invalid or too many were corrected.'],
  [repairProperties, 'Metadata that refined nothing or used an undeclared prefix was corrected.'],
  [rewriteAsEpub3, 'Metadata in a form that EPUB 3 does not allow was rewritten.'],
  [rewriteAsEpub2, 'Metadata in a form that EPUB 2 does not allow was rewritten.'],
];

export function repairPackage({ opf, warnings }: Publication): void {
  for (const [repair, report] of REPAIRS) if (repair(opf)) warnings.add('EPUB_PACKAGE', report);
  if (!opf.isEpub3 && opf.spine.attributes['page-progression-direction']) {
    warnings.add(
      'EPUB_FAULT_REMAINS',
      `"${opf.path}" turns its pages from the right, which EPUB 2 cannot state. Export the book as EPUB 3.`,
    );
  }
}

/** Call this once the cover is known: a guide entry may be all that names it. */
export function dropGuideEntriesForImages({ opf, warnings }: Publication): void {
  const images = new Set(
    opf.items.filter(({ mediaType }) => /^image\/(?!svg)/.test(mediaType)).map(({ path }) => path),
  );
  const found = opf.pruneGuide((reference) =>
    images.has(targetOf(opf.path, reference)?.path ?? ''),
  );
  if (found)
    warnings.add('EPUB_PACKAGE', 'Guide entries that led to images, not pages, were removed.');
}

function repairRoot({ root, isEpub3 }: Opf): boolean {
  const version = isEpub3 ? '3.0' : '2.0';
  const xmlns = root.name.includes(':') ? root.attributes.xmlns : OPF_NAMESPACE;
  const found = root.attributes.version !== version || root.attributes.xmlns !== xmlns;
  Object.assign(root.attributes, { version, xmlns });
  return found;
}

function dropForeignAttributes(opf: Opf): boolean {
  let found = false;
  for (const { attributes } of [
    opf.root,
    opf.spine,
    ...children(opf.spine),
    ...children(opf.manifest),
  ]) {
    const foreign = ['page-map', ...(opf.isEpub3 ? [] : NEWER_ATTRIBUTES)];
    if (attributes.properties?.trim() === '') foreign.push('properties');
    if (!/^(?:yes|no)$/.test(attributes.linear ?? 'yes')) foreign.push('linear');
    if (!opf.isEpub3 && attributes['page-progression-direction'] !== 'rtl')
      foreign.push('page-progression-direction');
    for (const name of foreign.filter((one) => attributes[one] !== undefined)) {
      // Its cover is still the cover.
      if (attributes[name] === 'cover-image')
        opf.addMetadata(opf.create('meta', { name: 'cover', content: attributes.id }));
      found = delete attributes[name];
    }
  }
  return found;
}

function mergeRepeatedItems(opf: Opf): boolean {
  const firstIds = new Map<string, string>();
  const renames = new Map<string, string>();
  const repeats = new Set<XmlElement>();
  for (const { element, id, path } of opf.items) {
    if (path === undefined) continue;
    const first = firstIds.get(path);
    if (first === undefined) {
      firstIds.set(path, id);
    } else {
      repeats.add(element);
      renames.set(id, first);
    }
  }
  replaceElements(opf.manifest, (element) => (repeats.has(element) ? [] : undefined));
  renameReferences(opf, renames);
  return repeats.size > 0;
}

function renameInvalidIds(opf: Opf): boolean {
  const renames = new Map<string, string>();
  const seen = new Set<string>();
  let found = false;
  for (const { element, id } of opf.items) {
    if (seen.has(id) || !XML_NAME.test(id)) {
      element.attributes.id = opf.newId(`item-${id.replace(/[^\w.-]/g, '-')}`);
      if (!seen.has(id)) renames.set(id, element.attributes.id);
      found = true;
    }
    seen.add(id);
  }
  renameReferences(opf, renames);
  return found;
}

function renameReferences(opf: Opf, renames: Map<string, string>): void {
  const rename = ({ attributes }: XmlElement, name: string, prefix = ''): void => {
    const renamed = attributes[name] && renames.get(attributes[name].slice(prefix.length));
    if (renamed) attributes[name] = prefix + renamed;
  };
  for (const element of [opf.spine, ...children(opf.spine), ...children(opf.manifest)]) {
    for (const name of ['idref', 'toc', 'page-map', 'fallback', 'media-overlay'])
      rename(element, name);
  }
  for (const meta of opf.metas('cover')) rename(meta, 'content');
  for (const element of children(opf.metadata)) rename(element, 'refines', '#');
}

function dropRepeatedPages({ spine }: Opf): boolean {
  const before = spine.children.length;
  const seen = new Set<string | undefined>();
  replaceElements(spine, ({ attributes: { idref } }) => {
    if (seen.has(idref)) return [];
    seen.add(idref);
    return undefined;
  });
  return spine.children.length < before;
}
