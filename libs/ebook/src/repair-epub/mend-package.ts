import { children, textOf, type XmlElement } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import { type Opf, OPF_NAMESPACE } from './opf';
import { targetOf } from './paths';
import { localName, named, replaceElements } from './xml-file';

const XML_NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;

/** Each mends one kind of fault in the package document, and says whether it found any. */
const MENDS: [mend: (opf: Opf) => boolean, report: string][] = [
  [mergeRepeatedItems, 'Files that were listed twice are now listed once.'],
  [renameInvalidIds, 'Ids that XML does not allow were renamed in the list of files.'],
  [dropRepeatedPages, 'Pages that stood twice in the reading order now stand once.'],
  [dropEmptyMetadata, 'Empty metadata was removed.'],
  [rewriteAsEpub2, 'Metadata in a form that EPUB 2 does not allow was rewritten.'],
];

export function mendPackage({ opf, warnings }: Publication): void {
  for (const [mend, report] of MENDS) if (mend(opf)) warnings.add('EPUB_PACKAGE', report);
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
  for (const { element, id } of opf.items.filter((item) => !XML_NAME.test(item.id))) {
    element.attributes.id = opf.newId(`item-${id.replace(/[^\w.-]/g, '-')}`);
    renames.set(id, element.attributes.id);
  }
  renameReferences(opf, renames);
  return renames.size > 0;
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

function dropEmptyMetadata(opf: Opf): boolean {
  const empty = children(opf.metadata).filter(
    (element) =>
      (element.name.startsWith('dc:') || element.attributes.property) &&
      !element.attributes.content &&
      textOf(element).trim() === '',
  );
  opf.removeMetadata(empty);
  return empty.length > 0;
}

function rewriteAsEpub2(opf: Opf): boolean {
  if (opf.isEpub3) return false;
  const modern = named(opf.metadata, 'meta').filter(({ attributes }) => attributes.property);
  for (const meta of modern) {
    const { name = meta.attributes.property, content = textOf(meta) } = meta.attributes;
    Object.assign(meta, { attributes: { name, content }, children: [] });
  }
  let found = modern.length > 0;
  for (const { attributes } of children(opf.metadata).filter(
    (element) => localName(element) !== 'meta',
  )) {
    for (const name of ['file-as', 'role', 'scheme', 'event'].filter((bare) => attributes[bare])) {
      attributes[`opf:${name}`] ??= attributes[name];
      delete attributes[name];
      opf.metadata.attributes['xmlns:opf'] = OPF_NAMESPACE;
      found = true;
    }
  }
  return found;
}
