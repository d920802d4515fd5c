import type { VNode } from 'preact';
import { listThemes } from '../service/catalog';
import type { Theme } from '../service/types';
import { Field } from '../ui/field';
import { useLoaded } from '../ui/use-loaded';
import type { FieldsProps } from './book-fields';

const THEME_NAMES: Record<Theme, string> = {
  classic: 'Classic',
  modern: 'Modern',
  romance: 'Romance',
  nonfiction: 'Non-fiction',
};
const THEMES = Object.keys(THEME_NAMES) as Theme[];

export function ThemePicker({
  values: { theme = 'classic', punctuation },
  onChange,
}: FieldsProps): VNode {
  const { value: described } = useLoaded(listThemes, []);
  return (
    <div role="radiogroup" aria-labelledby="design">
      <p class="label" id="design">
        Design
      </p>
      <div class="themes">
        {THEMES.map((name) => (
          <label>
            <span class={`theme-picture ${name}`} />
            <input
              type="radio"
              name="theme"
              checked={name === theme}
              onChange={() => onChange({ theme: name })}
            />{' '}
            {THEME_NAMES[name]}
          </label>
        ))}
      </div>
      <p class="hint">{described?.find(({ name }) => name === theme)?.description}</p>
      <label class="check">
        <input
          type="checkbox"
          checked={punctuation !== 'as-typed'}
          onChange={({ currentTarget }) =>
            onChange({ punctuation: currentTarget.checked ? 'typeset' : 'as-typed' })
          }
        />
        Typeset quotation marks, dashes and ellipses
      </label>
    </div>
  );
}

export function ThemeSelect({
  theme = 'classic',
  onChange,
}: {
  theme?: Theme;
  onChange: (theme: Theme) => void;
}): VNode {
  return (
    <Field name="shown-theme" label="Shown in the design">
      {(control) => (
        <select
          {...control}
          value={theme}
          onChange={({ currentTarget }) => onChange(currentTarget.value as Theme)}
        >
          {THEMES.map((name) => (
            <option value={name}>{THEME_NAMES[name]}</option>
          ))}
        </select>
      )}
    </Field>
  );
}
