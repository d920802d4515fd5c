import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Correction, OutlineEntry } from '../service/types';
import { Field } from '../ui/field';
import { counted } from '../ui/format';
import { IconButton } from '../ui/icon';
import { isSameParagraph, ROLE_NAMES } from './corrections';

const DEEPEST_INDENT = 3;

interface Props {
  outline: OutlineEntry[];
  corrections: Correction[];
  onOpen: (entry: OutlineEntry) => void;
  /** Absent for an uploaded EPUB, which cannot be corrected. */
  onCorrect?: (correction: Correction) => void;
}

export function OutlineList({ outline, corrections, onOpen, onCorrect }: Props): VNode {
  const [edited, setEdited] = useState<OutlineEntry>();
  return (
    <ol class="entries">
      {outline.map((entry, index) => {
        const title = entry.title || 'Untitled';
        return (
          <li
            key={`${entry.occurrence} ${entry.at}`}
            class={`depth-${Math.min(entry.level - 1, DEEPEST_INDENT)}`}
          >
            <button class="entry" onClick={() => onOpen(entry)}>
              <bdi>{title}</bdi>{' '}
              <span class="hint">
                {ROLE_NAMES[entry.role]}, {counted(entry.words, 'word')}
              </span>
            </button>
            {onCorrect && (
              <IconButton
                icon="edit"
                label={`Change ${title}`}
                expanded={edited === entry}
                onClick={() => setEdited(edited === entry ? undefined : entry)}
              />
            )}
            {onCorrect && edited === entry && (
              <EntryEditor
                entry={entry}
                earlier={corrections.find((correction) => isSameParagraph(correction, entry))}
                canMerge={index > 0}
                onCorrect={onCorrect}
              />
            )}
          </li>
        );
      })}
    </ol>
  );
}

interface EditorProps {
  entry: OutlineEntry;
  earlier: Correction | undefined;
  canMerge: boolean;
  onCorrect: (correction: Correction) => void;
}

function EntryEditor({ entry, earlier, canMerge, onCorrect }: EditorProps): VNode {
  const { at, occurrence } = entry;
  const [title, setTitle] = useState(entry.title);
  const [role, setRole] = useState(entry.role);
  const apply = (event: Event): void => {
    event.preventDefault();
    // An untouched title is not sent, so that the heading still follows a revised manuscript.
    const renamed = title.trim() === entry.title ? earlier?.title : title.trim() || undefined;
    onCorrect({ at, occurrence, as: role, title: renamed });
  };
  return (
    <form class="correction" onSubmit={apply}>
      <Field name="entry-title" label="Heading">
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
      <Field name="entry-role" label="It is">
        {(control) => (
          <select
            {...control}
            value={role}
            onChange={({ currentTarget }) => setRole(currentTarget.value as OutlineEntry['role'])}
          >
            {Object.entries(ROLE_NAMES).map(([value, name]) => (
              <option value={value}>{name}</option>
            ))}
          </select>
        )}
      </Field>
      <div class="actions">
        <button class="button small primary">Apply</button>
        {canMerge && (
          <button
            type="button"
            class="link"
            onClick={() => onCorrect({ at, occurrence, as: 'text' })}
          >
            Merge into the one before
          </button>
        )}
      </div>
    </form>
  );
}
