import type { BookFields } from '../service/types';

const NAMING_FIELDS = ['title', 'author', 'genre'] as const;
export const FURTHER_FIELDS = [
  'subtitle',
  'series',
  'seriesNumber',
  'keywords',
  'publisher',
  'isbn',
  'language',
  'asin',
  'buyUrl',
  'rights',
] as const;
const TEXT_FIELDS = [...NAMING_FIELDS, 'description', ...FURTHER_FIELDS] as const;
const CHOSEN_FIELDS = [
  'theme',
  'punctuation',
  'contributors',
  'pages',
  'print',
  'corrections',
] as const;
export const FILE_FIELDS = ['manuscript', 'cover'] as const;
export const VALUE_FIELDS = [...TEXT_FIELDS, ...CHOSEN_FIELDS] as const;

export type TextField = (typeof TEXT_FIELDS)[number];
type ValueField = (typeof VALUE_FIELDS)[number];

/** What is in the form. */
export type FormValues = Partial<
  Record<TextField, string> &
    Pick<BookFields, (typeof CHOSEN_FIELDS)[number]> &
    Record<(typeof FILE_FIELDS)[number], File>
>;

export function valuesOf(fields: BookFields | undefined): FormValues {
  if (!fields) return {};
  return {
    ...Object.fromEntries(VALUE_FIELDS.map((name) => [name, fields[name] ?? undefined])),
    seriesNumber: fields.seriesNumber?.toString(),
    keywords: fields.keywords?.join(', '),
  };
}

/** As a form sends it: lists and objects in JSON, and nothing for what is to be cleared. */
function encode(values: FormValues, name: ValueField): string {
  const json = (value: object): string =>
    Object.keys(value).length > 0 ? JSON.stringify(value) : '';
  const { keywords = '', contributors = [], pages = {}, print } = values;
  switch (name) {
    case 'keywords':
      return json(keywords.split(/[,，、]/).flatMap((word) => word.trim() || []));
    case 'contributors':
      return json(contributors.filter((contributor) => contributor.name.trim()));
    case 'pages':
      return json(Object.fromEntries(Object.entries(pages).filter(([, text]) => text?.trim())));
    case 'print':
      return print ? json({ ...print, isbn: print.isbn?.trim() || undefined }) : '';
    case 'corrections':
      return json(values.corrections ?? []);
    default:
      return values[name]?.trim() ?? '';
  }
}

export function changedFields(values: FormValues, base: BookFields | undefined): ValueField[] {
  const before = valuesOf(base);
  return VALUE_FIELDS.filter((name) => encode(values, name) !== encode(before, name));
}

/** A change sends only what differs, so the service keeps the rest as it does for any client. */
export function formOf(
  values: FormValues,
  base: BookFields | undefined,
  bookId?: string,
): FormData {
  const form = new FormData();
  const names = [...(values.manuscript ? NAMING_FIELDS : []), ...changedFields(values, base)];
  for (const name of names) form.set(name, encode(values, name));
  if (bookId) form.set('bookId', bookId);
  for (const name of FILE_FIELDS) if (values[name]) form.set(name, values[name]);
  return form;
}
