import type { ConversionInput, Manuscript, TextFormat } from '@app/ebook';
import { readInput, titleFromName } from '../files';
import { loadEbook } from '../load-ebook';
import { conversionLimits } from '../settings';
import type { BookFields } from './book-fields';
import { METADATA_FIELDS } from './book-options';
import { subjectOf } from './genre-subject';
import type { ManuscriptFile } from './manuscript-file';

const TEXT_FORMATS: readonly string[] = ['text', 'markdown', 'html'] satisfies TextFormat[];

/** What the service would give the converter for the same fields. */
export async function conversionInput(
  path: string,
  file: ManuscriptFile,
  fields: BookFields,
): Promise<ConversionInput> {
  const { identifierOf, normalizeIsbn, normalizeLanguage } = await loadEbook();
  const { language, isbn, format, cover, genre, contributors, keywords, seriesNumber } = fields;
  if (language && !normalizeLanguage(language))
    throw new Error(`--language must be a tag such as en or pt-BR, not ${language}`);
  if (isbn && !normalizeIsbn(isbn)) throw new Error(`${isbn} is not an ISBN: check its digits`);
  if (format && !TEXT_FORMATS.includes(format))
    throw new Error(`--format must be text, markdown or html, not ${format}`);

  const manuscript: Manuscript = {
    kind: 'file',
    ...file,
    format: (format ?? undefined) as TextFormat | undefined,
  };
  // SOURCE_DATE_EPOCH is the convention for builds that must give the same bytes each time.
  const epoch = Number(process.env.SOURCE_DATE_EPOCH);
  return {
    manuscript,
    metadata: {
      ...Object.fromEntries(METADATA_FIELDS.map((name) => [name, fields[name]])),
      subject: genre && subjectOf(genre),
      contributors,
      keywords,
      seriesNumber,
    },
    // A missing title or author should not stop a local conversion.
    standIns: { title: titleFromName(path), author: 'Unknown' },
    cover: cover ? await readInput(cover) : undefined,
    corrections: fields.corrections ?? undefined,
    theme: fields.theme ?? undefined,
    punctuation: fields.punctuation ?? undefined,
    pages: fields.pages ?? undefined,
    identifier: identifierOf(manuscript),
    modifiedAt: epoch ? new Date(epoch * 1000) : new Date(),
    limits: conversionLimits(),
  };
}
