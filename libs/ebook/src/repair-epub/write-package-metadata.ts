import type { ConversionInput } from '../model/conversion';
import type { BookMetadata, TextField } from '../model/metadata';
import { modifiedStamp } from '../write/epub/package-document';
import type { XmlElement } from '../support/xml/xml-element';
import { type Opf, OPF_NAMESPACE } from './opf';
import { elementsFor, type Field, readPackageMetadata, valueOf } from './read-package-metadata';

/** Changes only what differs, so that sort keys and other refinements of the rest survive. */
export function writePackageMetadata(
  opf: Opf,
  metadata: BookMetadata,
  input: ConversionInput,
): void {
  const own = readPackageMetadata(opf);
  for (const field of Object.keys(own) as TextField[]) {
    const value = metadata[field];
    const isRequired = field === 'title' || field === 'language';
    const isSettled = input.metadata[field] === undefined && !isRequired;
    if (!isSettled && value !== own[field]) setField(opf, field, value);
  }
  setIdentifier(opf, input.identifier);
  setModified(opf, modifiedStamp(input.modifiedAt));
}

function setField(opf: Opf, field: Field, value: string | undefined): void {
  // Further languages are those of passages within the book, and stay.
  const old = elementsFor(opf, field).slice(0, field === 'language' ? 1 : undefined);
  if (field === 'subject' && value) {
    // The genre joins the book's own subjects.
    if (!old.map(valueOf).includes(value)) opf.addMetadata(opf.createDublinCore(field, {}, value));
    return;
  }
  if (field === 'title') old.push(...fullTitles(opf));
  if (field === 'series') old.push(...opf.metas('calibre:series_index'));
  opf.removeMetadata(old);
  if (!value) return;
  const elements = fieldElements(opf, field, value).flatMap((element) => [element, '\n']);
  // Readers show the first title, creator and language that they find.
  const leads = field === 'title' || field === 'author' || field === 'language';
  opf.metadata.children.splice(leads ? 0 : Infinity, 0, ...elements);
}

/** Titles that repeat the main one together with its subtitle. */
function fullTitles(opf: Opf): XmlElement[] {
  return opf
    .dublinCore('title')
    .filter((title) =>
      /^(expanded|extended)$/.test(valueOf(opf.refinements(title, 'title-type')[0])),
    );
}

function fieldElements(opf: Opf, field: Field, value: string): XmlElement[] {
  const refined = (
    element: XmlElement,
    property: string,
    text: string,
    scheme?: string,
  ): XmlElement[] => {
    if (!opf.isEpub3) return [element];
    const id = (element.attributes.id = opf.newId(field));
    return [element, opf.create('meta', { refines: `#${id}`, property, scheme }, text)];
  };
  switch (field) {
    case 'title':
    case 'subtitle':
      return refined(
        opf.createDublinCore('title', {}, value),
        'title-type',
        field === 'title' ? 'main' : field,
      );
    case 'author':
      return refined(opf.createDublinCore('creator', {}, value), 'role', 'aut', 'marc:relators');
    case 'series':
      return opf.isEpub3
        ? refined(
            opf.create('meta', { property: 'belongs-to-collection' }, value),
            'collection-type',
            'series',
          )
        : [opf.create('meta', { name: 'calibre:series', content: value })];
    case 'isbn':
      return [opf.createDublinCore('identifier', {}, `urn:isbn:${value}`)];
    default:
      return [opf.createDublinCore(field, {}, value)];
  }
}

/** The book's earlier identifiers stay, after this one. */
function setIdentifier(opf: Opf, identifier: string): void {
  opf.removeMetadata(
    opf.dublinCore('identifier').filter((element) => ['', identifier].includes(valueOf(element))),
  );
  const id = opf.newId('book-id');
  opf.metadata.children.unshift('\n', opf.createDublinCore('identifier', { id }, identifier), '\n');
  opf.root.attributes['unique-identifier'] = id;
}

function setModified(opf: Opf, stamp: string): void {
  opf.removeMetadata(opf.metas('dcterms:modified').filter(({ attributes }) => !attributes.refines));
  if (opf.isEpub3) {
    opf.addMetadata(opf.create('meta', { property: 'dcterms:modified' }, stamp));
    return;
  }
  const event = { 'opf:event': 'modification' };
  opf.metadata.attributes['xmlns:opf'] = OPF_NAMESPACE;
  opf.removeMetadata(
    opf
      .dublinCore('date')
      .filter(({ attributes }) => attributes['opf:event'] === event['opf:event']),
  );
  opf.addMetadata(opf.createDublinCore('date', event, stamp));
  opf.addMetadata(opf.create('meta', { name: 'dcterms:modified', content: stamp }));
}
