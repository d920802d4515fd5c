// Not through the index, which would load Nest for a command that has no use for it.
import { genreInWords, parseGenre } from '../../../../libs/catalog/src/domain/genre';

/** With no catalog to file the book in, a genre that the service lacks is kept as typed. */
export function subjectOf(typed: string): string | undefined {
  const genre = parseGenre(typed);
  if (!genre) return typed;
  return genre === 'OTHER' ? undefined : genreInWords(genre);
}
