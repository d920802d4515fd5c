import { detectLanguage } from './support/language/detect-language';
import { normalizeLanguage } from './support/language/normalize-language';
import type { ConversionInput } from './model/conversion';
import type { BookMetadata } from './model/document';
import { normalizeIsbn } from './model/isbn';
import { ManuscriptError } from './model/manuscript-error';
import { replaceForbidden, shorten } from './support/xml/escape';

type Field = keyof BookMetadata;
type Requested = ConversionInput['metadata'];

const MAX_LENGTHS: Record<Field, number> = {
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
const FIELDS = Object.keys(MAX_LENGTHS) as Field[];

/** The request's values, then the file's, and a detected language when neither has one. */
export function resolveMetadata(
  requested: Requested,
  ofFile: Partial<BookMetadata>,
  text: string,
): BookMetadata {
  const kept = cleanFileMetadata(ofFile);
  for (const field of FIELDS) if (requested[field] === null) delete kept[field];
  const { title, author, language, ...rest } = { ...kept, ...cleanMetadata(requested) };
  if (title && author)
    return { title, author, language: language ?? detectLanguage(text), ...rest };
  const missing = [!title && 'title', !author && 'author'].filter(Boolean).join(' or ');
  throw new ManuscriptError(
    'MISSING_METADATA',
    `The manuscript does not name its ${missing}. Give ${title || author ? 'it' : 'both'} with the manuscript.`,
  );
}

/** A file's values have passed no validation, so they are also cut to the lengths of a request. */
export function cleanFileMetadata(metadata: Partial<BookMetadata>): Partial<BookMetadata> {
  const cleaned = cleanMetadata(metadata);
  for (const field of FIELDS) {
    const value = cleaned[field];
    if (value && value.length > MAX_LENGTHS[field]) {
      cleaned[field] = shorten(value, MAX_LENGTHS[field] - 1);
    }
  }
  return cleaned;
}

/** Leaves out what is blank or invalid. */
export function cleanMetadata(metadata: Requested): Partial<BookMetadata> {
  const cleaned: Partial<BookMetadata> = {};
  for (const field of FIELDS) {
    const given = metadata[field]?.trim();
    const value = given && cleanValue(field, given);
    if (value) cleaned[field] = value;
  }
  return cleaned;
}

function cleanValue(field: Field, value: string): string | undefined {
  if (field === 'language') return normalizeLanguage(value);
  if (field === 'isbn') return normalizeIsbn(value);
  const lineEnd = field === 'description' || field === 'rights' ? '\n' : ' ';
  const text = replaceForbidden(value).replace(/\r\n?|\n/g, lineEnd);
  // A title of nothing but control characters is still a title.
  return text.trim() || '\ufffd';
}
