import { isDeepStrictEqual } from 'node:util';
import type { ConversionInput } from '../model/conversion';
import { normalizeIsbn } from '../model/isbn';
import type { BookMetadata, Contributor, TextField } from '../model/metadata';
import { MARC_ROLES } from '../write/epub/descriptive-metadata';
import { modifiedStamp } from '../write/epub/package-document';
import type { XmlElement } from '../support/xml/xml-element';
import { type Opf, OPF_NAMESPACE } from './opf';
import { elementsFor, type Field, readPackageMetadata, valueOf } from './read-package-metadata';

const TEXT_FIELDS: TextField[] = [
  'title',
  'author',
  'language',
  'subtitle',
  'description',
  'series',
  'publisher',
  'rights',
  'isbn',
  'subject',
];

/** Changes only what differs, so that sort keys and other refinements of the rest survive. */
export function writePackageMetadata(
  opf: Opf,
  metadata: BookMetadata,
  input: ConversionInput,
): void {
  const own = readPackageMetadata(opf);
  const differs = (field: Field): boolean => {
    const isRequired = field === 'title' || field === 'language';
    // A request's authors make its byline.
    const isAsked =
      input.metadata[field] !== undefined || (field === 'author' && !!input.metadata.contributors);
    return (isAsked || isRequired) && !isDeepStrictEqual(metadata[field], own[field]);
  };
  if (differs('keywords')) opf.removeMetadata(elementsFor(opf, 'keywords'));
  for (const field of TEXT_FIELDS.filter(differs)) setField(opf, field, metadata[field]);
  if (differs('keywords'))
    for (const keyword of metadata.keywords ?? []) setField(opf, 'subject', keyword);
  if (differs('contributors')) setContributors(opf, metadata);
  if (differs('seriesNumber') || differs('series')) setSeriesNumber(opf, metadata);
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
  opf.removeMetadata(old);
  if (!value) return;
  const elements = fieldElements(opf, field, value).flatMap((element) => [element, '\n']);
  // Readers show the first title, creator and language that they find.
  const leads = field === 'title' || field === 'author' || field === 'language';
  opf.metadata.children.splice(leads ? 0 : Infinity, 0, ...elements);
}

/** Reading apps show the creators as the byline, so the authors stand for it only if it names them. */
function setContributors(opf: Opf, { author, contributors = [] }: BookMetadata): void {
  const authors = contributors.filter(({ role }) => role === 'author');
  const areByline = authors.length > 0 && authors.every(({ name }) => author.includes(name));
  const creators: Contributor[] = areByline ? authors : [{ name: author, role: 'author' }];
  const others = contributors.filter((one) => !creators.includes(one));
  opf.removeMetadata(elementsFor(opf, 'contributors'));
  opf.metadata.children.unshift(...creators.flatMap((one) => personElements(opf, 'creator', one)));
  for (const element of others.flatMap((one) => personElements(opf, 'contributor', one)))
    opf.addMetadata(element);
}

function personElements(opf: Opf, term: string, { name, role }: Contributor): XmlElement[] {
  if (!opf.isEpub3) return [opf.createDublinCore(term, { 'opf:role': MARC_ROLES[role] }, name)];
  const id = opf.newId(role);
  const refinement = { refines: `#${id}`, property: 'role', scheme: 'marc:relators' };
  return [
    opf.createDublinCore(term, { id }, name),
    opf.create('meta', refinement, MARC_ROLES[role]),
  ];
}

function setSeriesNumber(opf: Opf, { seriesNumber }: BookMetadata): void {
  opf.removeMetadata(elementsFor(opf, 'seriesNumber'));
  const [series] = elementsFor(opf, 'series');
  if (!series || seriesNumber === undefined) return;
  const content = String(seriesNumber);
  if (!series.attributes.property)
    return opf.addMetadata(opf.create('meta', { name: 'calibre:series_index', content }));
  series.attributes.id ??= opf.newId('series');
  opf.addMetadata(
    opf.create(
      'meta',
      { refines: `#${series.attributes.id}`, property: 'group-position' },
      content,
    ),
  );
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
  const refined = (element: XmlElement, property: string, text: string): XmlElement[] => {
    if (!opf.isEpub3) return [element];
    const id = (element.attributes.id = opf.newId(field));
    return [element, opf.create('meta', { refines: `#${id}`, property }, text)];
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
      return personElements(opf, 'creator', { name: value, role: 'author' });
    case 'series':
      return opf.isEpub3
        ? refined(
            opf.create('meta', { property: 'belongs-to-collection' }, value),
            'collection-type',
            'series',
          )
        : [opf.create('meta', { name: 'calibre:series', content: value })];
    case 'isbn':
      return [opf.createDublinCore('identifier', {}, `urn:isbn:${normalizeIsbn(value)}`)];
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
