import type { Page } from '@app/platform';
import type { BookQuery } from '../../application/list-books';
import type { BookVersion } from '../../domain/book-version';
import { genreInWords, GENRES } from '../../domain/genre';
import { ACQUISITION, bookEntry, OPDS, type OpdsSite, UNKNOWN_TIME } from './opds-entry';
import { element, textElement, type Xml, xmlDocument } from './xml';

export const NAVIGATION = 'application/atom+xml;profile=opds-catalog;kind=navigation';
export const OPEN_SEARCH = 'application/opensearchdescription+xml';

const NAMESPACES = {
  xmlns: 'http://www.w3.org/2005/Atom',
  'xmlns:dc': 'http://purl.org/dc/terms/',
  'xmlns:schema': 'http://schema.org/',
};

interface FeedHead {
  path: string;
  type: string;
  title: string;
  updated: string;
}

/** The OPDS 1.2 documents, with absolute links under one base address. */
export class OpdsFeeds {
  constructor(private readonly site: OpdsSite) {}

  start(newest: BookVersion[]): string {
    const updated = lastChange(newest);
    return this.feed({ path: '/opds', type: NAVIGATION, title: this.site.name, updated }, [
      this.link(`${OPDS}/sort/new`, '/opds/books', ACQUISITION),
      this.navigationEntry(
        { path: '/opds/books', type: ACQUISITION, title: 'Newest', updated },
        'All books, newest first',
        `${OPDS}/sort/new`,
      ),
      this.navigationEntry(
        { path: '/opds/genres', type: NAVIGATION, title: 'Genres', updated },
        'Books by genre',
      ),
    ]);
  }

  genres(newest: BookVersion[]): string {
    const updated = lastChange(newest);
    const entries = GENRES.map((genre) => {
      const title = genreInWords(genre);
      const head = { path: booksPath({ genre }), type: ACQUISITION, title, updated };
      return this.navigationEntry(head, `${title}, newest first`);
    });
    return this.feed({ path: '/opds/genres', type: NAVIGATION, title: 'Genres', updated }, [
      this.link('up', '/opds', NAVIGATION),
      ...entries,
    ]);
  }

  books(query: BookQuery, { items, nextCursor }: Page<BookVersion>): string {
    const { q, genre, author, series } = query;
    const title = q
      ? `Search: ${q}`
      : (series ?? author ?? (genre ? genreInWords(genre) : 'Newest'));
    const head = { path: booksPath(query), type: ACQUISITION, title, updated: lastChange(items) };
    const page = (rel: string, cursor?: string): Xml =>
      this.link(rel, booksPath({ ...query, cursor }), ACQUISITION);
    return this.feed(head, [
      this.link('up', genre ? '/opds/genres' : '/opds', NAVIGATION),
      page('first'),
      ...(nextCursor ? [page('next', nextCursor)] : []),
      ...items.map((book) => bookEntry(book, this.site)),
    ]);
  }

  openSearch(): string {
    return xmlDocument(
      element(
        'OpenSearchDescription',
        { xmlns: 'http://a9.com/-/spec/opensearch/1.1/' },
        textElement('ShortName', 'Books'),
        textElement('Description', `Search the books of ${this.site.name}`),
        textElement('InputEncoding', 'UTF-8'),
        element('Url', {
          type: ACQUISITION,
          template: `${this.site.base}/opds/books?q={searchTerms}`,
        }),
      ),
    );
  }

  private feed({ path, type, title, updated }: FeedHead, content: Xml[]): string {
    return xmlDocument(
      element(
        'feed',
        NAMESPACES,
        textElement('id', this.site.base + path),
        textElement('title', title),
        textElement('updated', updated),
        element('author', {}, textElement('name', this.site.name)),
        this.link('self', path, type),
        this.link('start', '/opds', NAVIGATION),
        this.link('search', '/opds/search.xml', OPEN_SEARCH),
        ...content,
      ),
    );
  }

  private navigationEntry(
    { path, type, title, updated }: FeedHead,
    about: string,
    rel = 'subsection',
  ): Xml {
    return element(
      'entry',
      {},
      textElement('id', this.site.base + path),
      textElement('title', title),
      textElement('updated', updated),
      element('content', { type: 'text' }, about),
      this.link(rel, path, type),
    );
  }

  private link(rel: string, path: string, type: string | undefined): Xml {
    return element('link', { rel, href: this.site.base + path, type });
  }
}

function booksPath({ q, genre, author, series, limit, cursor }: Partial<BookQuery>): string {
  const given = Object.entries({ q, genre, author, series, limit, cursor }).filter(
    ([, value]) => value,
  );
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
