import type { BookDocument, BookMetadata } from '../model/document';
import { documentText } from '../model/plain-text';
import type { ReadContext } from '../model/reader';

/** What programs write when nobody has told them anything. */
const PLACEHOLDER =
  /^(untitled( document)?|(word )?document ?\d*|unknown|author|(microsoft office |windows )?user|admin(istrator)?|owner|python-docx|un-named)$/i;

const ENOUGH_TEXT = 500;
const CHARACTERS_PER_ENGLISH_SIGN = 300;

/** Word's properties often describe a template or a computer, so the text's own words come first. */
export function withProperties(
  document: BookDocument,
  properties: Partial<BookMetadata>,
  { submitted, warnings }: ReadContext,
): Partial<BookMetadata> {
  const metadata = { ...document.metadata };
  for (const field of ['title', 'author'] as const) {
    const value = properties[field] ?? '';
    if (metadata[field] || value === '' || PLACEHOLDER.test(value)) continue;
    metadata[field] = value;
    if (submitted[field]) continue;
    warnings.add(
      'METADATA_FROM_PROPERTIES',
      `The ${field} "${value}" comes from the Word file's properties, which are often wrong. If it is, give the ${field} when you submit the book.`,
    );
  }
  const { language } = properties;
  if (language && !contradicts(language, documentText(document))) metadata.language = language;
  return metadata;
}

/** The property follows the computer's settings, so one side of a mix-up is nearly always English. */
function contradicts(language: string, text: string): boolean {
  const english =
    (text.match(/\b(?:the|and|of) /gi)?.length ?? 0) > text.length / CHARACTERS_PER_ENGLISH_SIGN;
  return text.length >= ENOUGH_TEXT && english !== /^en\b/i.test(language);
}
