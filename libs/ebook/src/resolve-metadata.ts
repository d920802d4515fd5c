import type { ConversionInput } from './model/conversion';
import { isbnAsTyped } from './model/isbn';
import { ManuscriptError } from './model/manuscript-error';
import {
  type BookMetadata,
  type TextField,
  bylineOf,
  MAX_CONTRIBUTORS,
  MAX_KEYWORDS,
  MAX_NAME_LENGTH,
} from './model/metadata';
import type { Warnings } from './model/warnings';
import { detectLanguage } from './support/language/detect-language';
import { normalizeLanguage } from './support/language/normalize-language';
import { replaceForbidden, shorten, singleLine } from './support/xml/escape';

type Requested = ConversionInput['metadata'];

const MAX_LENGTHS: Record<TextField, number> = {
  title: 500,
  author: 500,
  language: 100,
  subtitle: 500,
  description: 4000,
  series: 500,
  publisher: 500,
  rights: 4000,
  isbn: 100,
  subject: 500,
};
const TEXT_FIELDS = Object.keys(MAX_LENGTHS) as TextField[];

/** The request's values, then the file's, and a detected language when neither has one. */
export function resolveMetadata(
  { metadata: requested, standIns }: Pick<ConversionInput, 'metadata' | 'standIns'>,
  ofFile: Partial<BookMetadata>,
  text: string,
  warnings: Warnings,
): BookMetadata {
  const kept = cleanFileMetadata(ofFile);
  for (const field of Object.keys(kept) as (keyof BookMetadata)[])
    if (requested[field] === null) delete kept[field];
  const known = { ...kept, ...cleanMetadata(requested) };
  for (const field of ['title', 'author'] as const) {
    if (known[field] || !standIns) continue;
    known[field] = standIns[field];
    warnings.add(
      'NAME_MISSING',
      `The file names no ${field}, so "${standIns[field]}" stands in. Give one with --${field}.`,
    );
  }
  const { title, author, language, ...rest } = known;
  if (title && author)
    return { title, author, language: language ?? detectLanguage(text), ...rest };
  const missing = [!title && 'title', !author && 'author'].filter(Boolean).join(' or ');
  throw new ManuscriptError(
    'MISSING_METADATA',
    `The manuscript does not name its ${missing}. Give ${title || author ? 'it' : 'both'} with the manuscript.`,
  );
}

/** A file's values have passed no validation, so they are also cut to the sizes of a request. */
export function cleanFileMetadata({
  contributors,
  keywords,
  ...metadata
}: Partial<BookMetadata>): Partial<BookMetadata> {
  const cut = (name: string): string => shorten(name, MAX_NAME_LENGTH - 1);
  const cleaned = cleanMetadata({
    ...metadata,
    contributors: contributors
      ?.slice(0, MAX_CONTRIBUTORS)
      .map(({ name, role }) => ({ name: cut(name), role })),
    keywords: keywords?.slice(0, MAX_KEYWORDS).map(cut),
  });
  for (const field of TEXT_FIELDS) {
    const value = cleaned[field];
    if (value && value.length > MAX_LENGTHS[field]) {
      cleaned[field] = shorten(value, MAX_LENGTHS[field] - 1);
    }
  }
  return cleaned;
}

/** Leaves out what is blank or invalid, and makes a missing byline from the contributors. */
export function cleanMetadata(metadata: Requested): Partial<BookMetadata> {
  const cleaned: Partial<BookMetadata> = {};
  for (const field of TEXT_FIELDS) {
    const given = metadata[field]?.trim();
    const value = given && cleanValue(field, given);
    if (value) cleaned[field] = value;
  }
  const contributors = metadata.contributors
    ?.map(({ name, role }) => ({ name: singleLine(name), role }))
    .filter(({ name }) => name);
  if (contributors?.length) cleaned.contributors = contributors;
  const keywords = metadata.keywords?.map(singleLine).filter(Boolean);
  if (keywords?.length) cleaned.keywords = [...new Set(keywords)];
  const { seriesNumber } = metadata;
  if (typeof seriesNumber === 'number' && Number.isFinite(seriesNumber))
    cleaned.seriesNumber = seriesNumber;
  const byline = cleaned.author ?? bylineOf(contributors);
  return byline ? { ...cleaned, author: byline } : cleaned;
}

function cleanValue(field: TextField, value: string): string | undefined {
  if (field === 'language') return normalizeLanguage(value);
  if (field === 'isbn') return isbnAsTyped(value);
  const lineEnd = field === 'description' || field === 'rights' ? '\n' : ' ';
  const text = replaceForbidden(value).replace(/\r\n?|\n/g, lineEnd);
  // A title of nothing but control characters is still a title.
  return text.trim() || '\ufffd';
}
