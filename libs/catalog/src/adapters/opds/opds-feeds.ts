import type { Page } from '@app/platform';
import type { BookQuery } from '../../application/list-books';
import { urnFor } from '../../domain/book-ids';
import { type BookVersion, EPUB_TYPE } from '../../domain/book-version';
import { genreInWords, GENRES } from '../../domain/genre';
import { THUMBNAIL_TYPE } from '../../domain/thumbnailer';
import { element, textElement, type Xml, xmlDocument } from './xml';

export const NAVIGATION = 'application/atom+xml;profile=opds-catalog;kind=navigation';
export const ACQUISITION = 'application/atom+xml;profile=opds-catalog;kind=acquisition';
export const OPEN_SEARCH = 'application/opensearchdescription+xml';

const CATALOG_NAME = 'Kindle Publishing Service';
const OPDS = 'http://opds-spec.org';
/** Atom demands a time, also of what has none. */
const UNKNOWN_TIME = new Date(0).toISOString();

interface FeedHead {
  path: string;
  type: string;
  title: string;
  updated: string;
}

/** The OPDS 1.2 documents, with absolute links under one base address. */
export class OpdsFeeds {
  constructor(private readonly base: string) {}

  start(newest: BookVersion[]): string {
    const updated = lastChange(newest);
    return this.feed({ path: '/opds', type: NAVIGATION, title: CATALOG_NAME, updated }, [
      this.link(`${OPDS}/sort/new`, '/opds/books', ACQUISITION),
      this.signpost(
        { path: '/opds/books', type: ACQUISITION, title: 'Newest', updated },
        'All books, newest first',
        `${OPDS}/sort/new`,
      ),
      this.signpost(
        { path: '/opds/genres', type: NAVIGATION, title: 'Genres', updated },
        'Books by genre',
      ),
    ]);
  }

  genres(newest: BookVersion[]): string {
    const updated = lastChange(newest);
    const signposts = GENRES.map((genre) => {
      const title = genreInWords(genre);
      const head = { path: booksPath({ genre }), type: ACQUISITION, title, updated };
      return this.signpost(head, `${title}, newest first`);
    });
    return this.feed({ path: '/opds/genres', type: NAVIGATION, title: 'Genres', updated }, [
      this.link('up', '/opds', NAVIGATION),
      ...signposts,
    ]);
  }

  books(query: BookQuery, { items, nextCursor }: Page<BookVersion>): string {
    const { q, genre, author } = query;
    const title = q ? `Search: ${q}` : (author ?? (genre ? genreInWords(genre) : 'Newest'));
    const head = { path: booksPath(query), type: ACQUISITION, title, updated: lastChange(items) };
    const page = (rel: string, cursor?: string): Xml =>
      this.link(rel, booksPath({ ...query, cursor }), ACQUISITION);
    return this.feed(head, [
      this.link('up', genre ? '/opds/genres' : '/opds', NAVIGATION),
      page('first'),
      ...(nextCursor ? [page('next', nextCursor)] : []),
      ...items.map((book) => this.entry(book)),
    ]);
  }

  openSearch(): string {
    return xmlDocument(
      element(
        'OpenSearchDescription',
        { xmlns: 'http://a9.com/-/spec/opensearch/1.1/' },
        textElement('ShortName', 'Books'),
        textElement('Description', 'Search by title, author or description'),
        textElement('InputEncoding', 'UTF-8'),
        element('Url', { type: ACQUISITION, template: `${this.base}/opds/books?q={searchTerms}` }),
      ),
    );
  }

  private feed({ path, type, title, updated }: FeedHead, content: Xml[]): string {
    return xmlDocument(
      element(
        'feed',
        { xmlns: 'http://www.w3.org/2005/Atom', 'xmlns:dc': 'http://purl.org/dc/terms/' },
        textElement('id', this.base + path),
        textElement('title', title),
        textElement('updated', updated),
        element('author', {}, textElement('name', CATALOG_NAME)),
        this.link('self', path, type),
        this.link('start', '/opds', NAVIGATION),
        this.link('search', '/opds/search.xml', OPEN_SEARCH),
        ...content,
      ),
    );
  }

  private signpost(
    { path, type, title, updated }: FeedHead,
    about: string,
    rel = 'subsection',
  ): Xml {
    return element(
      'entry',
      {},
      textElement('id', this.base + path),
      textElement('title', title),
      textElement('updated', updated),
      element('content', { type: 'text' }, about),
      this.link(rel, path, type),
    );
  }

  private entry(book: BookVersion): Xml {
    const path = `/books/${encodeURIComponent(book.bookId)}`;
    const genre = genreInWords(book.genre);
    return element(
      'entry',
      {},
      textElement('id', urnFor(book.bookId)),
      textElement('title', book.title),
      element('author', {}, textElement('name', book.author)),
      textElement('updated', book.publishedAt ?? UNKNOWN_TIME),
      textElement('published', book.listedAt),
      textElement('rights', book.rights),
      textElement('dc:language', book.language),
      textElement('dc:publisher', book.publisher),
      textElement('dc:identifier', book.isbn && `urn:isbn:${book.isbn.replace(/[^\dX]/gi, '')}`),
      element('category', { term: book.genre, label: genre }),
      textElement('summary', book.description),
      element('content', { type: 'text' }, book.description ?? book.subtitle ?? genre),
      this.link(`${OPDS}/image`, `${path}/cover`, book.files?.cover.mediaType),
      this.link(`${OPDS}/image/thumbnail`, `${path}/cover?size=thumbnail`, THUMBNAIL_TYPE),
      this.link(`${OPDS}/acquisition`, `${path}/epub`, EPUB_TYPE),
    );
  }

  private link(rel: string, path: string, type: string | undefined): Xml {
    return element('link', { rel, href: this.base + path, type });
  }
}

function booksPath({ q, genre, author, limit, cursor }: Partial<BookQuery>): string {
  const given = Object.entries({ q, genre, author, limit, cursor }).filter(([, value]) => value);
  const query = new URLSearchParams(
    given.map(([name, value]): [string, string] => [name, String(value)]),
  );
  return query.size > 0 ? `/opds/books?${query.toString()}` : '/opds/books';
}

function lastChange(books: BookVersion[]): string {
  return books.reduce(
    (last, { publishedAt = last }) => (publishedAt > last ? publishedAt : last),
    UNKNOWN_TIME,
  );
}
