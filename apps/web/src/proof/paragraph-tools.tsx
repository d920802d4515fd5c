import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Correction } from '../service/types';
import { Field } from '../ui/field';
import { IconButton } from '../ui/icon';
import type { Selection } from './places';

const KINDS = [
  ['text', 'Prose'],
  ['verse', 'Verse'],
  ['quotation', 'Quotation'],
  ['scene-break', 'Scene break'],
  ['omit', 'Leave out'],
] as const;

interface Props {
  selection: Selection;
  /** Absent at the end of a section. */
  onExtend?: () => void;
  onCorrect: (correction: Correction) => void;
  onClose: () => void;
}

export function ParagraphTools({ selection, onExtend, onCorrect, onClose }: Props): VNode {
  const { at, occurrence, through } = selection;
  const [title, setTitle] = useState('');
  const box = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => box.current?.focus(), [at, occurrence]);
  const startChapter = (event: Event): void => {
    event.preventDefault();
    onCorrect({ at, occurrence, as: 'chapter', title: title.trim() || undefined });
  };
  return (
    <form
      class="correction picked"
      aria-label="The chosen paragraph"
      tabIndex={-1}
      ref={box}
      onSubmit={startChapter}
    >
      <p class="quoted" dir="auto">
        {at}
        {through && ` … ${through}`}
      </p>
      <IconButton icon="close" label="Choose no paragraph" onClick={onClose} />
      <div class="actions" role="group" aria-label="Mark it as">
        {KINDS.map(([as, name]) => (
          <button
            type="button"
            class="button small"
            onClick={() => onCorrect({ at, occurrence, through, as })}
          >
            {name}
          </button>
        ))}
        {onExtend && (
          <button type="button" class="link" onClick={onExtend}>
            Add the next paragraph
          </button>
        )}
      </div>
      <Field
        name="new-chapter"
        label="New chapter’s title"
        hint="Left empty, this paragraph is the heading."
      >
        {(control) => (
          <input
            {...control}
            type="text"
            dir="auto"
            value={title}
            onInput={({ currentTarget }) => setTitle(currentTarget.value)}
          />
        )}
      </Field>
      <button class="button small primary">Start a chapter here</button>
    </form>
  );
}
