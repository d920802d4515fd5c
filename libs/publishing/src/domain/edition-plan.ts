import {
  type BookContent,
  type BookFiles,
  DESCRIPTIVE_FIELDS,
  type Genre,
  genreInWords,
  type OptionalDetails,
} from '@app/catalog';
import { bylineOf, type ConversionInput } from '@app/ebook';
import type { Revision } from './book-publish-request';

const FIELDS_A_MANUSCRIPT_MAY_HOLD = [
  ...DESCRIPTIVE_FIELDS,
  'seriesNumber',
  'contributors',
  'keywords',
] as const;

export interface EditionPlan {
  genre: Genre;
  asin?: string;
  metadata: ConversionInput['metadata'];
  options: Pick<OptionalDetails, 'theme' | 'punctuation' | 'print' | 'buyUrl'>;
  files: Pick<BookFiles, 'uploadedCover' | 'corrections' | 'pages'>;
}

/** Lays a revision over the version that it builds on, if there is one. */
export function planEdition(revision: Revision, base: BookContent | undefined): EditionPlan {
  const { changes } = revision;
  const genre = changes.genre ?? base?.genre ?? 'OTHER';
  return {
    genre,
    asin: changes.asin ?? base?.asin,
    metadata: {
      ...planNames(revision, base),
      ...planDescription(revision, base),
      subject: genre === 'OTHER' ? undefined : genreInWords(genre),
    },
    options: {
      theme: over(changes.theme, base?.theme),
      punctuation: over(changes.punctuation, base?.punctuation),
      print: over(changes.print, base?.print),
      buyUrl: over(changes.buyUrl, base?.buyUrl),
    },
    files: {
      uploadedCover: over(revision.cover, base?.files?.uploadedCover),
      corrections: over(revision.corrections, base?.files?.corrections),
      pages: over(revision.pages, base?.files?.pages),
    },
  };
}

function over<Value>(given: Value | null | undefined, held: Value | undefined): Value | undefined {
  return given === undefined ? held : (given ?? undefined);
}

/** A new manuscript supplies its title, author and language; contributors override its author. */
function planNames({ changes, manuscript }: Revision, base?: BookContent): EditionPlan['metadata'] {
  const held = manuscript ? undefined : base;
  const keepsAuthors = changes.contributors === undefined && bylineOf(base?.contributors);
  return {
    title: changes.title ?? held?.title,
    author:
      changes.author ?? bylineOf(changes.contributors) ?? (keepsAuthors ? base : held)?.author,
    language: changes.language ?? held?.language,
  };
}

function planDescription(
  { changes, manuscript }: Revision,
  base?: BookContent,
): EditionPlan['metadata'] {
  const planned = FIELDS_A_MANUSCRIPT_MAY_HOLD.map((field) => {
    // A field that the base lacks may have been cleared, so null keeps the manuscript's value out.
    const kept = base?.[field] ?? (manuscript ? undefined : null);
    const value = changes[field];
    const given = Array.isArray(value) && value.length === 0 ? null : value;
    return [field, given === undefined || (given === null && !base) ? kept : given];
  });
  return Object.fromEntries(planned) as EditionPlan['metadata'];
}
