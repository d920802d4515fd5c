import type { VNode } from 'preact';
import { links } from '../routes';
import { getBook } from '../service/catalog';
import { GENRE_NAMES } from '../service/names';
import type { BookFields, Draft } from '../service/types';
import { counted } from '../ui/format';
import { useLoaded } from '../ui/use-loaded';

/** What readers see outside the book's pages, and so what an editor approves with them. */
function detailsOf(fields: BookFields): Record<string, string | undefined> {
  const { series, seriesNumber, contributors, genre } = fields;
  return {
    Title: fields.title,
    Subtitle: fields.subtitle,
    Author: fields.author,
    Genre: genre && GENRE_NAMES[genre],
    Description: fields.description,
    Series: [series, seriesNumber].filter((part) => part !== undefined).join(', '),
    Contributors: contributors?.map(({ name, role }) => `${name} (${role})`).join(', '),
    Keywords: fields.keywords?.join(', '),
    Publisher: fields.publisher,
    ISBN: fields.isbn,
    Rights: fields.rights,
    'Where to buy it': fields.buyUrl,
    Design: fields.theme,
  };
}

export function DraftChanges({ draft }: { draft: Draft }): VNode | null {
  const { bookId, changes, state } = draft;
  const { value: live } = useLoaded(
    async () => (bookId && state !== 'SUBMITTED' ? getBook(bookId) : undefined),
    [state],
  );
  const before = live ? detailsOf(live) : {};
  const rows = Object.entries({
    ...(changes && {
      Length: `${counted(changes.wordsAfter, 'word')}, from ${changes.wordsBefore.toLocaleString('en')}`,
      'Chapters added': changes.added.join('; '),
      'Chapters removed': changes.removed.join('; '),
      'Chapters changed': changes.changed.join('; '),
    }),
    ...Object.fromEntries(
      Object.entries(detailsOf(draft))
        .filter(([name, value]) => (value || undefined) !== (before[name] || undefined))
        .map(([name, value]) => [
          name,
          before[name] ? `${value || 'Nothing'} (was: ${before[name]})` : value,
        ]),
    ),
  }).filter(([, value]) => value);
  if (rows.length === 0) return null;
  return (
    <section aria-labelledby="changes">
      <h2 id="changes">
        {live ? (
          <>
            What changed since <a href={links.book(live.bookId)}>version {live.version}</a>
          </>
        ) : (
          'Details'
        )}
      </h2>
      <dl class="changes">
        {rows.map(([name, value]) => (
          <div>
            <dt>{name}</dt>
            <dd dir="auto">{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
