import type { ComponentChildren, VNode } from 'preact';

export interface Control {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

interface Props {
  name: string;
  label: string;
  hint?: string;
  error?: string;
  /** For an error that appears while the focus is already in its field. */
  announcesError?: boolean;
  children: (control: Control) => ComponentChildren;
}

/** A labelled control, with its error or else its hint below it. */
export function Field({ name, label, hint, error, announcesError, children }: Props): VNode {
  const id = `field-${name}`;
  const noteId = `${id}-note`;
  return (
    <div class={`field ${id}`}>
      <label for={id}>{label}</label>
      {children({ id, name, 'aria-invalid': !!error, 'aria-describedby': noteId })}
      <p id={noteId} class={error ? 'error' : 'hint'} role={announcesError ? 'alert' : undefined}>
        {error ?? hint}
      </p>
    </div>
  );
}
