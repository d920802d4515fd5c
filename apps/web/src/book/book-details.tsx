import type { ComponentChildren, VNode } from 'preact';
import { links } from '../routes';
import { GENRE_NAMES } from '../service/genres';
import type { Book } from '../service/types';
import { dateOf, languageName } from '../ui/format';
import { Heading } from '../ui/heading';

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
    Series: book.series,
    Publisher: book.publisher,
    ISBN: book.isbn,
    ASIN: book.asin,
    Rights: book.rights,
  }).filter(([, value]) => value);
  return (
    <div class="book-details">
      <a class="eyebrow" href={links.shelf({ genre: book.genre })}>
        {GENRE_NAMES[book.genre] ?? book.genre}
      </a>
      <Heading>{book.title}</Heading>
      {book.subtitle && (
        <p class="subtitle">
          <bdi>{book.subtitle}</bdi>
        </p>
      )}
      <p class="byline">
        by{' '}
        <a href={links.shelf({ author: book.author })} dir="auto">
          {book.author}
        </a>
      </p>
      {children}
      {book.description && (
        <p class="description" dir="auto">
          {book.description}
        </p>
      )}
      <dl class="facts">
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
