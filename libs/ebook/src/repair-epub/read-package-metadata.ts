import { isbnAsTyped, normalizeIsbn } from '../model/isbn';
import { type BookMetadata, CONTRIBUTOR_ROLES, type Contributor } from '../model/metadata';
import { toSeriesNumber } from '../read/metadata-values';
import { singleLine } from '../support/xml/escape';
import { textOf, type XmlElement } from '../support/xml/xml-element';
import { MARC_ROLES } from '../write/epub/descriptive-metadata';
import type { Opf } from './opf';
import { localName } from './xml-file';

export type Field = keyof BookMetadata;

export function readPackageMetadata(opf: Opf): Partial<BookMetadata> {
  const first = (field: Field): string => valueOf(elementsFor(opf, field)[0]);
  const contributors = elementsFor(opf, 'contributors').flatMap(
    (one) => contributorOf(opf, one) ?? [],
  );
  const keywords = elementsFor(opf, 'keywords').map(valueOf);
  const isOnlyByline =
    contributors.length < 2 && contributors.every(({ role }) => role === 'author');
  return {
    title: first('title'),
    author: elementsFor(opf, 'author').map(valueOf).filter(Boolean).join(', '),
    language: first('language'),
    subtitle: first('subtitle'),
    // Stores and calibre keep HTML in the description.
    description: singleLine(first('description').replace(/<\/?[a-z][^<>]*>/gi, ' ')),
    series: first('series'),
    publisher: first('publisher'),
    rights: first('rights'),
    isbn: isbnAsTyped(first('isbn')),
    subject: first('subject'),
    seriesNumber: toSeriesNumber(first('seriesNumber')),
    contributors: isOnlyByline ? undefined : contributors,
    keywords: keywords.length > 0 ? keywords : undefined,
  };
}

/** The elements in which the package states a field. */
export function elementsFor(opf: Opf, field: Field): XmlElement[] {
  const titles = (type: string): XmlElement[] =>
    opf.dublinCore('title').filter((title) => refinement(opf, title, 'title-type') === type);
  switch (field) {
    case 'title':
      return [...titles('main'), ...titles(''), ...opf.dublinCore('title')].slice(0, 1);
    case 'subtitle':
      return titles('subtitle');
    case 'author':
      return opf
        .dublinCore('creator')
        .filter((creator) => contributorOf(opf, creator)?.role === 'author');
    case 'series':
      return [
        ...opf
          .metas('belongs-to-collection')
          .filter((meta) => refinement(opf, meta, 'collection-type') !== 'set'),
        ...opf.metas('calibre:series'),
      ];
    case 'seriesNumber':
      return [
        ...elementsFor(opf, 'series').flatMap((series) =>
          opf.refinements(series, 'group-position'),
        ),
        ...opf.metas('calibre:series_index'),
      ];
    case 'contributors':
      return [...opf.dublinCore('creator'), ...opf.dublinCore('contributor')].filter((one) =>
        contributorOf(opf, one),
      );
    case 'keywords':
      return opf.dublinCore('subject').slice(1);
    case 'isbn':
      return opf.dublinCore('identifier').filter((element) => normalizeIsbn(valueOf(element)));
    default:
      return opf.dublinCore(field);
  }
}

/** The unique identifier first. */
export function identifiersOf(opf: Opf): string[] {
  const all = opf.dublinCore('identifier');
  const unique = opf.root.attributes['unique-identifier'];
  return [...all.filter(({ attributes }) => attributes.id === unique), ...all].map(textOf);
}

export function valueOf(element: XmlElement | undefined): string {
  return singleLine(element?.attributes.content ?? textOf(element));
}

/** Undefined for a role that a book's record has no place for, such as its typesetter's. */
function contributorOf(opf: Opf, element: XmlElement): Contributor | undefined {
  const codes = [
    element.attributes['opf:role'] ?? [],
    opf.refinements(element, 'role').map(valueOf),
  ].flat();
  if (codes.length === 0 && localName(element).toLowerCase() === 'creator')
    codes.push(MARC_ROLES.author);
  const role = CONTRIBUTOR_ROLES.find((one) => codes.includes(MARC_ROLES[one]));
  return role && { name: valueOf(element), role };
}

function refinement(opf: Opf, element: XmlElement, property: string): string {
  return valueOf(opf.refinements(element, property)[0]);
}
