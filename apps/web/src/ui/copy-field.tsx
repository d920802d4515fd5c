import type { VNode } from 'preact';
import { Field } from './field';

/** A link or a key, in a field from which it is easily copied. */
export function CopyField({
  label,
  hint,
  value,
}: {
  label: string;
  hint?: string;
  value: string;
}): VNode {
  return (
    <Field name="copied" label={label} hint={hint}>
      {(control) => (
        <input
          {...control}
          type="text"
          readOnly
          value={value}
          ref={(input) => input?.select()}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </Field>
  );
}
