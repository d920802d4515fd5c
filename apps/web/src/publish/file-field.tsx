import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Field } from '../ui/field';
import { fileSize } from '../ui/format';
import { Icon, IconButton } from '../ui/icon';

interface Props {
  name: 'manuscript' | 'cover';
  label: string;
  hint: string;
  accept?: string;
  file: File | undefined;
  error: string | undefined;
  onChange: (file: File | undefined) => void;
}

/** A drop zone that is a real file input underneath, so it also works by keyboard and by touch. */
export function FileField({ accept, file, onChange, ...field }: Props): VNode {
  const [isOver, setIsOver] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const take = (files: FileList | null | undefined): void => {
    setIsOver(false);
    if (files?.[0]) onChange(files[0]);
    // Emptied, so that the same file can be chosen again after it has been corrected.
    input.current!.value = '';
  };
  const clear = (): void => {
    onChange(undefined);
    input.current!.focus();
  };

  return (
    <Field {...field}>
      {(control) => (
        <div
          class={`drop-zone${isOver ? ' over' : ''}${file ? ' filled' : ''}`}
          onDragOver={() => setIsOver(true)}
          onDragLeave={() => setIsOver(false)}
          onDrop={({ dataTransfer }) => take(dataTransfer?.files)}
        >
          <input
            {...control}
            ref={input}
            type="file"
            title=""
            accept={accept}
            aria-describedby={`${control.id}-file ${control['aria-describedby']}`}
            onChange={({ currentTarget }) => take(currentTarget.files)}
          />
          <Icon name={field.name} />
          <p id={`${control.id}-file`}>
            {file ? (
              <>
                <strong>{file.name}</strong> <span class="hint">{fileSize(file.size)}</span>
              </>
            ) : (
              <>
                <u>Choose a file</u> or drop it here
              </>
            )}
          </p>
          {file && <IconButton icon="close" label={`Take out ${file.name}`} onClick={clear} />}
        </div>
      )}
    </Field>
  );
}
