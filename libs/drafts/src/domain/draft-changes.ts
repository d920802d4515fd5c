import { bylineOf } from '@app/ebook';
import { ValidationException } from '@app/platform';
import { mergeRevisions, type Revision, type Submission } from '@app/publishing';
import type { Draft } from './draft';

/** Text names no title or author as a file may, so it keeps those that the draft has. */
export function withNamesOf({ names }: Draft, given: Submission): Submission {
  if (given.text === undefined) return given;
  const author = bylineOf(given.changes.contributors) ? undefined : names.author;
  return { ...given, changes: { title: names.title, author, ...given.changes } };
}

/** A `format` that comes with no manuscript says how to read the one that the draft has. */
export function revised(
  { revision }: Draft,
  later: Revision,
  format: Submission['format'],
): Revision {
  const merged = mergeRevisions(revision, later);
  if (!format || later.manuscript) return merged;
  if (merged.manuscript) return { ...merged, manuscript: { ...merged.manuscript, format } };
  throw ValidationException.of(
    'format',
    'format must come with the text or manuscript that it is for',
  );
}
