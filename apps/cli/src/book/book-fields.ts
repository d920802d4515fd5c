import type { ConversionInput, PrintOptions } from '@app/ebook';
import { loadEbook } from '../load-ebook';
import { type BookOptions, TEXT_FIELDS, type TextField } from './book-options';
import { readFieldsFile } from './fields-file';

type Fields = Record<TextField, string> &
  Pick<ConversionInput, 'corrections' | 'theme' | 'punctuation' | 'pages'> &
  Pick<ConversionInput['metadata'], 'contributors' | 'keywords' | 'seriesNumber'> & {
    print: PrintOptions;
  };

/** Null clears a field that the manuscript or the last version has. */
export type BookFields = { [Name in keyof Fields]?: Fields[Name] | null };

/** The fields file's values under the flags', checked as the service checks them. */
export async function bookFields(options: BookOptions): Promise<BookFields> {
  const { CHECKED_FIELDS, faultOfField } = await loadEbook();
  const fields = options.fields ? await readFieldsFile(options.fields, CHECKED_FIELDS) : {};
  for (const name of [...TEXT_FIELDS, 'theme', 'punctuation'] as const) {
    if (options[name] !== undefined) fields[name] = options[name];
  }
  for (const name of ['trim', 'paper'] as const) {
    if (options[name]) fields.print = { ...(fields.print as object), [name]: options[name] };
  }
  const fault = CHECKED_FIELDS.map((name) => faultOfField(name, fields[name])).find(Boolean);
  if (fault) throw new Error(fault);
  return fields;
}
