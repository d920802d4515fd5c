import type { VNode } from 'preact';
import { Field } from '../ui/field';
import { GenreOptions } from '../ui/genre-options';
import { type Draft, type Errors, FURTHER_FIELDS, type TextField } from './draft';
import { FileField } from './file-field';

const WORDING: Record<TextField, { label: string; hint?: string }> = {
  title: { label: 'Title', hint: 'Leave it empty to use the one in the file.' },
  author: { label: 'Author' },
  genre: { label: 'Genre' },
  description: { label: 'Description', hint: 'Optional. It helps readers find the book.' },
  subtitle: { label: 'Subtitle' },
  series: { label: 'Series' },
  publisher: { label: 'Publisher' },
  isbn: { label: 'ISBN' },
  language: { label: 'Language', hint: 'Such as English or pt-BR. Detected if empty.' },
  asin: { label: 'ASIN', hint: 'Its store number, if it has one.' },
  rights: { label: 'Rights', hint: 'For the copyright page.' },
};

interface Props {
  draft: Draft;
  errors: Errors;
  isUpdate: boolean;
  onChange: (change: Draft) => void;
}

export function DraftFields({ draft, errors, isUpdate, onChange }: Props): VNode {
  const textField = (name: TextField): VNode => {
    const { label, hint } = WORDING[name];
    const editing = {
      value: draft[name] ?? '',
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
              : 'Word, Markdown, HTML, plain text or EPUB.'
          }
          file={draft.manuscript}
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
          file={draft.cover}
          error={errors.cover}
          onChange={(cover) => onChange({ cover })}
        />
      </div>
      <div class="fields">
        {(['title', 'author', 'genre', 'description'] as const).map(textField)}
      </div>
      <details>
        <summary>Subtitle, series, ISBN and more</summary>
        <div class="fields">{FURTHER_FIELDS.map(textField)}</div>
      </details>
    </>
  );
}
