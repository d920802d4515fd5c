import type { VNode } from 'preact';
import { CorrectionList } from '../proof/correction-list';
import { Field } from '../ui/field';
import { GenreOptions } from '../ui/genre-options';
import { ContributorFields } from './contributor-fields';
import { FileField } from './file-field';
import type { Errors } from './form-errors';
import { type FormValues, FURTHER_FIELDS, type TextField } from './form-values';
import { PageFields } from './page-fields';
import { PrintFields } from './print-fields';
import { ThemePicker } from './theme-picker';

const WORDING: Record<TextField, { label: string; hint?: string }> = {
  title: { label: 'Title', hint: 'Leave it empty to use the one in the file.' },
  author: { label: 'Author' },
  genre: { label: 'Genre' },
  description: { label: 'Description', hint: 'Optional. It helps readers find the book.' },
  subtitle: { label: 'Subtitle' },
  series: { label: 'Series' },
  seriesNumber: { label: 'Number in the series', hint: 'Such as 2 or 2.5.' },
  keywords: { label: 'Keywords', hint: 'Up to 20, with commas between them.' },
  publisher: { label: 'Publisher' },
  isbn: { label: 'ISBN' },
  language: { label: 'Language', hint: 'Such as English or pt-BR. Detected if empty.' },
  asin: { label: 'ASIN', hint: 'Its store number, if it has one.' },
  buyUrl: { label: 'Where to buy it', hint: 'A web address, for its page and its sample.' },
  rights: { label: 'Rights', hint: 'For the copyright page.' },
};

export interface FieldsProps {
  values: FormValues;
  errors: Errors;
  onChange: (change: FormValues) => void;
}

export function BookFields({ isUpdate, ...form }: FieldsProps & { isUpdate: boolean }): VNode {
  const { values, errors, onChange } = form;
  const { corrections = [] } = values;
  const textField = (name: TextField): VNode => {
    const { label, hint } = WORDING[name];
    const editing = {
      value: values[name] ?? '',
      onInput: ({ target }: Event) => onChange({ [name]: (target as HTMLInputElement).value }),
    };
    return (
      <Field name={name} label={label} hint={isUpdate ? undefined : hint} error={errors[name]}>
        {(control) => {
          if (name === 'description' || name === 'rights') {
            return (
              <textarea {...control} {...editing} dir="auto" rows={name === 'rights' ? 2 : 4} />
            );
          }
          if (name !== 'genre') return <input {...control} {...editing} type="text" dir="auto" />;
          return (
            <select {...control} {...editing} aria-required>
              <GenreOptions none="Choose…" />
            </select>
          );
        }}
      </Field>
    );
  };

  return (
    <>
      <div class="files">
        <FileField
          name="manuscript"
          label={isUpdate ? 'New manuscript' : 'Manuscript'}
          hint={
            isUpdate
              ? 'Without one, the text stays as it is.'
              : 'Word, ODT, RTF, Markdown, HTML, text, EPUB or a folder.'
          }
          file={values.manuscript}
          error={errors.manuscript}
          onChange={(manuscript) => onChange({ manuscript })}
        />
        <FileField
          name="cover"
          label={isUpdate ? 'New cover' : 'Cover'}
          hint={
            isUpdate
              ? 'Optional. Best at 1600 × 2560.'
              : 'Optional. Without one, a cover is designed.'
          }
          accept="image/*"
          file={values.cover}
          error={errors.cover}
          onChange={(cover) => onChange({ cover })}
        />
      </div>
      <div class="fields">
        {(['title', 'author', 'genre', 'description'] as const).map(textField)}
      </div>
      <ThemePicker {...form} />
      <div>
        <details>
          <summary>Subtitle, series, ISBN and more</summary>
          <div class="fields">{FURTHER_FIELDS.map(textField)}</div>
          <ContributorFields {...form} />
        </details>
        <details>
          <summary>Dedication, acknowledgments and other pages</summary>
          <PageFields {...form} />
        </details>
        <details>
          <summary>Paperback{values.print && `: ${values.print.trim ?? '6x9'}`}</summary>
          <PrintFields {...form} />
        </details>
        {corrections.length > 0 && (
          <details>
            <summary>Your corrections ({corrections.length})</summary>
            <CorrectionList
              corrections={corrections}
              onChange={(left) => onChange({ corrections: left })}
            />
          </details>
        )}
      </div>
    </>
  );
}
