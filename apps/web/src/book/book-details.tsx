import type { ComponentChildren, VNode } from 'preact';
import { links } from '../routes';
import { CONTRIBUTOR_NAMES, GENRE_NAMES } from '../service/names';
import type { Book } from '../service/types';
import { dateOf, languageName } from '../ui/format';
import { Heading } from '../ui/heading';

/** The service's own numbers begin with K, and mean nothing to a store or a reader. */
const INVENTED_ASIN = /^K[\dA-Z]{9}$/;

export function BookDetails({
  book,
  children,
}: {
  book: Book;
  children: ComponentChildren;
}): VNode {
  const facts = Object.entries({
    Published: dateOf(book.publishedAt),
    Language: languageName(book.language),
    Publisher: book.publisher,
    ISBN: book.isbn,
    ASIN: INVENTED_ASIN.test(book.asin) ? undefined : book.asin,
    Rights: book.rights,
  }).filter(([, value]) => value);
  return (
    <div class="book-details">
      <a class="eyebrow" href={links.catalog({ genre: book.genre })}>
        {GENRE_NAMES[book.genre]}
      </a>
      <Heading>{book.title}</Heading>
      {book.subtitle && (
        <p class="subtitle">
          <bdi>{book.subtitle}</bdi>
        </p>
      )}
      {book.series && (
        <p class="series">
          {book.seriesNumber === undefined ? 'Part' : `Book ${book.seriesNumber}`} of{' '}
          <a href={links.catalog({ series: book.series })} dir="auto">
            {book.series}
          </a>
        </p>
      )}
      <p class="byline">
        by{' '}
        <a href={links.catalog({ author: book.author })} dir="auto">
          {book.author}
        </a>
      </p>
      {children}
      {book.description && (
        <p class="description" dir="auto">
          {book.description}
        </p>
      )}
      {book.keywords && (
        <ul class="keywords" aria-label="Keywords">
          {book.keywords.map((keyword) => (
            <li>
              <a href={links.catalog({ q: keyword })} dir="auto">
                {keyword}
              </a>
            </li>
          ))}
        </ul>
      )}
      <dl class="facts">
        {book.contributors
          ?.filter(({ name }) => name !== book.author)
          .map(({ name, role }) => (
            <div>
              <dt>{CONTRIBUTOR_NAMES[role]}</dt>
              <dd>
                <a href={links.catalog({ author: name })} dir="auto">
                  {name}
                </a>
              </dd>
            </div>
          ))}
        {facts.map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd>
              <bdi>{value}</bdi>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
