import { type BookContent, DESCRIPTIVE_FIELDS, type Genre, genreInWords } from '@app/catalog';
import type { ConversionInput } from '@app/ebook';
import type { BookChanges } from './book-publish-request';

export interface EditionPlan {
  genre: Genre;
  asin?: string;
  metadata: ConversionInput['metadata'];
}

/** Lays a submission's changes over the version that it builds on, if there is one. */
export function planEdition(
  changes: BookChanges,
  base: BookContent | undefined,
  newManuscript: boolean,
): EditionPlan {
  const genre = changes.genre ?? base?.genre ?? 'OTHER';
  // A new manuscript speaks for its own title, author and language.
  const held = newManuscript ? undefined : base;
  const metadata: EditionPlan['metadata'] = {
    title: changes.title ?? held?.title,
    author: changes.author ?? held?.author,
    language: changes.language ?? held?.language,
    subject: genre === 'OTHER' ? undefined : genreInWords(genre),
  };
  for (const field of DESCRIPTIVE_FIELDS) {
    // Null keeps out the manuscript's own value, which was once cleared if the base lacks it.
    const kept = base?.[field] ?? (newManuscript ? undefined : null);
    const given = base ? changes[field] : (changes[field] ?? undefined);
    metadata[field] = given === undefined ? kept : given;
  }
  return { genre, asin: changes.asin ?? base?.asin, metadata };
}
