import type { VNode } from 'preact';
import { CONTRIBUTOR_NAMES } from '../service/names';
import type { Contributor } from '../service/types';
import { IconButton } from '../ui/icon';
import type { FieldsProps } from './book-fields';

export function ContributorFields({
  values: { contributors = [] },
  errors,
  onChange,
}: FieldsProps): VNode {
  const set = (index: number, change: Partial<Contributor>): void =>
    onChange({ contributors: contributors.with(index, { ...contributors[index], ...change }) });
  return (
    <div class="contributors" role="group" aria-labelledby="contributors">
      <p class="label" id="contributors">
        Contributors
      </p>
      {contributors.map(({ name, role }, index) => (
        <div class="row">
          <input
            type="text"
            dir="auto"
            aria-label={`Name of contributor ${index + 1}`}
            aria-invalid={!!errors.contributors}
            value={name}
            onInput={({ currentTarget }) => set(index, { name: currentTarget.value })}
          />
          <select
            aria-label={`Role of contributor ${index + 1}`}
            value={role}
            onChange={({ currentTarget }) =>
              set(index, { role: currentTarget.value as Contributor['role'] })
            }
          >
            {Object.entries(CONTRIBUTOR_NAMES).map(([value, label]) => (
              <option value={value}>{label}</option>
            ))}
          </select>
          <IconButton
            icon="close"
            label={`Take out contributor ${index + 1}`}
            onClick={() => onChange({ contributors: contributors.toSpliced(index, 1) })}
          />
        </div>
      ))}
      {errors.contributors && <p class="error">{errors.contributors}</p>}
      <button
        type="button"
        class="link"
        onClick={() => onChange({ contributors: [...contributors, { name: '', role: 'editor' }] })}
      >
        Add a contributor
      </button>
    </div>
  );
}
