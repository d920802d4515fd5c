import type { LongFields, OptionalDetails } from '@app/catalog';
import { CHECKED_FIELDS, type CheckedField, faultOfField, isbnAsTyped } from '@app/ebook';
import { type FieldError, ValidationException } from '@app/platform';
import type { Clearable } from '../../domain/book-publish-request';
import { parseJsonField } from './read-form';

export type StructuredFields = Clearable<Pick<OptionalDetails & LongFields, CheckedField>>;

const WORD_FIELDS: readonly CheckedField[] = ['theme', 'punctuation'];

/** Checks the fields whose rules the converter owns, and gives the others back as `rest`. */
export function takeStructuredFields(
  given: Record<string, unknown>,
  isForm: boolean,
): { fields: StructuredFields; errors: FieldError[]; rest: Record<string, unknown> } {
  const rest = { ...given };
  const fields: Record<string, unknown> = {};
  const errors: FieldError[] = [];
  for (const field of CHECKED_FIELDS.filter((name) => Object.hasOwn(given, name))) {
    delete rest[field];
    try {
      const value = isForm ? fromForm(field, given[field]) : given[field];
      const message = faultOfField(field, value);
      if (message) errors.push({ field, message });
      else fields[field] = value && withoutNulls(value);
    } catch (error) {
      if (!(error instanceof ValidationException)) throw error;
      errors.push({ field, message: error.message });
    }
  }
  const { print } = fields as StructuredFields;
  if (print?.isbn) print.isbn = isbnAsTyped(print.isbn);
  return { fields, errors, rest };
}

function fromForm(field: CheckedField, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.trim();
  if (text === '' || text === 'null') return null;
  if (field === 'seriesNumber') return /^\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  return WORD_FIELDS.includes(field) ? text : parseJsonField(field, text);
}

/** Within a field, null means no more than an absent key. */
function withoutNulls(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value, (_key, inner: unknown) => inner ?? undefined));
}
