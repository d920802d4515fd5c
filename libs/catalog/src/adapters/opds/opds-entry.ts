import { urnFor } from '../../domain/book-ids';
import { type BookVersion, EPUB_TYPE } from '../../domain/book-version';
import { genreInWords } from '../../domain/genre';
import { THUMBNAIL_TYPE } from '../../domain/thumbnailer';
import { element, textElement, type Xml } from './xml';

export const OPDS = 'http://opds-spec.org';
export const ACQUISITION = 'application/atom+xml;profile=opds-catalog;kind=acquisition';
/** Atom demands a time, also of what has none. */
export const UNKNOWN_TIME = new Date(0).toISOString();

export interface OpdsSite {
  /** The service's address. */
  base: string;
  name: string;
  /** Where anyone may read the whole book, a sample would only confuse a reading app. */
  offersSamples: boolean;
}

export function bookEntry(book: BookVersion, site: OpdsSite): Xml {
  const genre = genreInWords(book.genre);
  return element(
    'entry',
    {},
    textElement('id', urnFor(book.bookId)),
    textElement('title', book.title),
    ...people(book),
    textElement('updated', book.publishedAt ?? UNKNOWN_TIME),
    textElement('published', book.listedAt),
    textElement('rights', book.rights),
    textElement('dc:language', book.language),
    textElement('dc:publisher', book.publisher),
    textElement('dc:identifier', book.isbn && `urn:isbn:${book.isbn.replace(/[^\dX]/gi, '')}`),
    ...series(book, site),
    element('category', { term: book.genre, label: genre }),
    ...(book.keywords ?? []).map((keyword) =>
      element('category', { term: keyword, label: keyword }),
    ),
    textElement('summary', book.description),
    element('content', { type: 'text' }, book.description ?? book.subtitle ?? genre),
    ...links(book, site),
  );
}

/** Several authors are named one by one. A single one goes by the byline, which may be a pen name. */
function people({ author, contributors = [] }: BookVersion): Xml[] {
  const authors = contributors.filter(({ role }) => role === 'author').map(({ name }) => name);
  const others = contributors.filter(({ role }) => role !== 'author').map(({ name }) => name);
  const person = (tag: string, name: string): Xml => element(tag, {}, textElement('name', name));
  const isInByline = authors.length > 1 && authors.every((name) => author.includes(name));
  const unnamed = isInByline ? [] : authors.filter((name) => name !== author);
  return [
    ...(isInByline ? authors : [author]).map((name) => person('author', name)),
    ...[...unnamed, ...others].map((name) => person('contributor', name)),
  ];
}

function series({ series: name, seriesNumber }: BookVersion, { base }: OpdsSite): Xml[] {
  if (!name) return [];
  const href = `${base}/opds/books?${new URLSearchParams({ series: name }).toString()}`;
  return [
    element('schema:Series', { 'schema:name': name, 'schema:position': seriesNumber?.toString() }),
    element('link', { rel: 'related', href, type: ACQUISITION, title: name }),
  ];
}

function links({ bookId, files, buyUrl }: BookVersion, site: OpdsSite): Xml[] {
  const link = (rel: string, path: string, type: string | undefined): Xml => {
    const href = `${site.base}/books/${encodeURIComponent(bookId)}/${path}`;
    return element('link', { rel: `${OPDS}/${rel}`, href, type });
  };
  return [
    link('image', 'cover', files?.cover.mediaType),
    link('image/thumbnail', 'cover?size=thumbnail', THUMBNAIL_TYPE),
    link('acquisition', 'epub', EPUB_TYPE),
    ...(site.offersSamples ? [link('acquisition/sample', 'sample', EPUB_TYPE)] : []),
    // OPDS's own relation for buying demands a price, which the catalog does not have.
    ...(buyUrl
      ? [element('link', { rel: 'related', href: buyUrl, type: 'text/html', title: 'Buy' })]
      : []),
  ];
}
