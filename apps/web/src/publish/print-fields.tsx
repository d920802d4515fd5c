import type { VNode } from 'preact';
import type { PrintOptions } from '../service/types';
import { Field } from '../ui/field';
import type { FieldsProps } from './book-fields';

type Trim = NonNullable<PrintOptions['trim']>;

/** Each with its usual kind of book, if it has one. */
const TRIMS: Record<Trim, string> = {
  '5x8': 'short fiction and poetry',
  '5.06x7.81': 'British paperbacks',
  '5.25x8': '',
  '5.5x8.5': 'novels and memoirs',
  '6x9': 'the most common',
  '6.14x9.21': '',
  '6.69x9.61': '',
  '7x10': 'technical books',
  '7.44x9.69': '',
  '7.5x9.25': '',
  '8x10': 'picture books',
  '8.5x11': 'workbooks',
  '8.27x11.69': 'A4',
};

export function PrintFields({ values: { print }, errors, onChange }: FieldsProps): VNode {
  const set = (change: PrintOptions): void => onChange({ print: { ...print, ...change } });
  return (
    <>
      <label class="check">
        <input
          type="checkbox"
          checked={!!print}
          onChange={({ currentTarget }) =>
            onChange({ print: currentTarget.checked ? { trim: '6x9', paper: 'white' } : undefined })
          }
        />
        Make a paperback too
      </label>
      {print && (
        <div class="fields">
          <Field name="trim" label="Trim size">
            {(control) => (
              <select
                {...control}
                value={print.trim ?? '6x9'}
                onChange={({ currentTarget }) => set({ trim: currentTarget.value as Trim })}
              >
                {Object.entries(TRIMS).map(([trim, use]) => (
                  <option value={trim}>
                    {trim.replace('x', ' × ')} in{use && `: ${use}`}
                  </option>
                ))}
              </select>
            )}
          </Field>
          <Field name="paper" label="Paper">
            {(control) => (
              <select
                {...control}
                value={print.paper ?? 'white'}
                onChange={({ currentTarget }) =>
                  set({ paper: currentTarget.value as PrintOptions['paper'] })
                }
              >
                <option value="white">White</option>
                <option value="cream">Cream</option>
              </select>
            )}
          </Field>
          <Field
            name="print-isbn"
            label="Paperback ISBN"
            hint="Optional, and never the ebook’s."
            error={errors.print}
          >
            {(control) => (
              <input
                {...control}
                type="text"
                value={print.isbn ?? ''}
                onInput={({ currentTarget }) => set({ isbn: currentTarget.value })}
              />
            )}
          </Field>
        </div>
      )}
    </>
  );
}
