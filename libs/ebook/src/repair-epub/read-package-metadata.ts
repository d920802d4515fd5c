import type { BookMetadata } from '../model/document';
import { normalizeIsbn } from '../model/isbn';
import { singleLine } from '../support/xml/escape';
import { textOf, type XmlElement } from '../support/xml/xml-element';
import type { Opf } from './opf';

export type Field = keyof BookMetadata;

export function readPackageMetadata(opf: Opf): Partial<BookMetadata> {
  const first = (field: Field): string => valueOf(elementsFor(opf, field)[0]);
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
    isbn: normalizeIsbn(first('isbn')),
    subject: first('subject'),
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
      return opf.dublinCore('creator').filter((creator) => isAuthor(opf, creator));
    case 'series':
      return [
        ...opf
          .metas('belongs-to-collection')
          .filter((meta) => refinement(opf, meta, 'collection-type') !== 'set'),
        ...opf.metas('calibre:series'),
      ];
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

function isAuthor(opf: Opf, creator: XmlElement): boolean {
  const roles = [
    creator.attributes['opf:role'] ?? [],
    opf.refinements(creator, 'role').map(valueOf),
  ];
  return roles.flat().length === 0 || roles.flat().includes('aut');
}

function refinement(opf: Opf, element: XmlElement, property: string): string {
  return valueOf(opf.refinements(element, property)[0]);
}
