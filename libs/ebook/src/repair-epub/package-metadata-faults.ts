import { children, textOf, type XmlElement } from '../support/xml/xml-element';
import { type Opf, OPF_NAMESPACE } from './opf';
import { elementsOf, localName, named } from './xml-file';

const DUBLIN_CORE_TERMS =
  /^dc:(?:contributor|coverage|creator|date|description|format|identifier|language|publisher|relation|rights|source|subject|title|type)$/;
const W3C_DATE =
  /^\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01])(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?)?)?$/;
const RESERVED_PREFIX = /^(?:a11y|dcterms|marc|media|onix|rendition|schema|xsd)$/;
const VOCABULARIES = new Map(
  Object.entries({
    calibre: 'https://calibre-ebook.com',
    cc: 'http://creativecommons.org/ns#',
    ibooks: 'http://vocabulary.itunes.apple.com/rdf/ibooks/vocabulary-extensions-1.0/',
    se: 'https://standardebooks.org/vocab/1.0',
  }),
);
const REFINING_IN_EPUB_2 = ['file-as', 'role', 'scheme', 'event'];

/** Each of these repairs one kind of fault in a package's metadata, and says whether it found any. */

export function dropEmptyMetadata(opf: Opf): boolean {
  const empty = children(opf.metadata).filter(
    (element) =>
      (element.name.startsWith('dc:') ||
        element.attributes.property ||
        (localName(element) === 'meta' && element.attributes.content === undefined)) &&
      !element.attributes.content &&
      textOf(element).trim() === '',
  );
  opf.removeMetadata(empty);
  return empty.length > 0;
}

/** A Dublin Core element has one of fifteen names, in lower case, and holds only text. */
export function repairDublinCore(opf: Opf): boolean {
  const faulty = children(opf.metadata).filter(
    (element) =>
      element.name.startsWith('dc:') &&
      (!DUBLIN_CORE_TERMS.test(element.name) || children(element).length > 0),
  );
  for (const element of faulty)
    Object.assign(element, { name: element.name.toLowerCase(), children: [textOf(element)] });
  opf.removeMetadata(faulty.filter(({ name }) => !DUBLIN_CORE_TERMS.test(name)));
  return faulty.length > 0;
}

/** Keeps as much of a date as is certain. EPUB 3 allows only that of publication. */
export function repairDates(opf: Opf): boolean {
  const dates = opf.dublinCore('date');
  const invalid = dates.filter((date) => !W3C_DATE.test(textOf(date).trim()));
  for (const date of invalid) {
    const day = /\d{4}-\d\d-\d\d/.exec(textOf(date))?.[0] ?? '';
    date.children = [W3C_DATE.test(day) ? day : (/\b[12]\d{3}\b/.exec(textOf(date))?.[0] ?? '')];
  }
  const known = dates.filter((date) => textOf(date) !== '');
  const published =
    known.find(({ attributes }) => attributes['opf:event'] === 'publication') ?? known[0];
  const spare = dates.filter((date) => textOf(date) === '' || (opf.isEpub3 && date !== published));
  opf.removeMetadata(spare);
  return invalid.length + spare.length > 0;
}

export function rewriteAsEpub2(opf: Opf): boolean {
  if (opf.isEpub3) return false;
  const modern = named(opf.metadata, 'meta').filter(
    ({ attributes, children: content }) =>
      attributes.property ?? (attributes.content === undefined || content.length > 0),
  );
  for (const meta of modern) {
    const { name = meta.attributes.property ?? 'meta', content = textOf(meta) } = meta.attributes;
    Object.assign(meta, { attributes: { name, content }, children: [] });
  }
  let found = modern.length > 0;
  for (const { attributes } of children(opf.metadata).filter((one) => localName(one) !== 'meta')) {
    for (const name of REFINING_IN_EPUB_2.filter((bare) => attributes[bare])) {
      attributes[`opf:${name}`] ??= attributes[name];
      delete attributes[name];
      opf.metadata.attributes['xmlns:opf'] = OPF_NAMESPACE;
      found = true;
    }
  }
  return found;
}

/** What EPUB 2 said in attributes, EPUB 3 says in elements that refine. */
export function rewriteAsEpub3(opf: Opf): boolean {
  if (!opf.isEpub3) return false;
  let found = false;
  for (const { attributes } of children(opf.metadata).filter(({ name }) =>
    name.startsWith('dc:'),
  )) {
    for (const key of REFINING_IN_EPUB_2.flatMap((name) => [name, `opf:${name}`])) {
      const [value, property] = [attributes[key], key.replace('opf:', '')];
      if (value === undefined) continue;
      delete attributes[key];
      found = true;
      if (value.trim() === '' || (property !== 'role' && property !== 'file-as')) continue;
      attributes.id ??= opf.newId('refined');
      const scheme = property === 'role' ? 'marc:relators' : undefined;
      opf.addMetadata(
        opf.create('meta', { refines: `#${attributes.id}`, property, scheme }, value),
      );
    }
  }
  return found;
}

/** Declares the well-known vocabularies, and drops what refines nothing or uses an unknown one. */
export function repairProperties(opf: Opf): boolean {
  if (!opf.isEpub3) return false;
  const ids = new Set(elementsOf(opf.root).map(({ attributes }) => `#${attributes.id}`));
  const before = opf.root.attributes.prefix;
  const isSound = ({ attributes: { property = '', refines } }: XmlElement): boolean => {
    if (refines?.startsWith('#') && !ids.has(refines)) return false;
    const prefix = /^([^:]+):/.exec(property)?.[1];
    const declared = opf.root.attributes.prefix ?? '';
    if (!prefix || RESERVED_PREFIX.test(prefix) || declared.includes(`${prefix}:`)) return true;
    if (VOCABULARIES.has(prefix))
      opf.root.attributes.prefix = `${declared} ${prefix}: ${VOCABULARIES.get(prefix)}`.trim();
    return VOCABULARIES.has(prefix);
  };
  const unsound = named(opf.metadata, 'meta').filter((meta) => !isSound(meta));
  opf.removeMetadata(unsound);
  return unsound.length > 0 || opf.root.attributes.prefix !== before;
}
