import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Field } from '../ui/field';
import { fileSize } from '../ui/format';
import { Icon, IconButton } from '../ui/icon';
import { manuscriptFromDrop, manuscriptFromFiles } from './folder';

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
  const folderInput = useRef<HTMLInputElement>(null);
  const [unreadable, setUnreadable] = useState<string>();
  const takesFolders = field.name === 'manuscript';
  const take = (reading: Promise<File | undefined>): void => {
    setUnreadable(undefined);
    reading.then(
      (taken) => taken && onChange(taken),
      ({ message }: Error) => setUnreadable(`The folder could not be read: ${message}`),
    );
  };
  const choose = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    take(manuscriptFromFiles([...(currentTarget.files ?? [])]));
    // Emptied, so that the same file can be chosen again after it has been corrected.
    currentTarget.value = '';
  };
  const drop = ({ dataTransfer }: DragEvent): void => {
    setIsOver(false);
    if (dataTransfer)
      take(
        takesFolders ? manuscriptFromDrop(dataTransfer) : Promise.resolve(dataTransfer.files[0]),
      );
  };
  const clear = (): void => {
    onChange(undefined);
    input.current!.focus();
  };

  return (
    <Field {...field} error={unreadable ?? field.error}>
      {(control) => (
        <div
          class={`drop-zone${isOver ? ' over' : ''}${file ? ' filled' : ''}`}
          onDragOver={() => setIsOver(true)}
          onDragLeave={() => setIsOver(false)}
          onDrop={drop}
        >
          <input
            {...control}
            ref={input}
            type="file"
            title=""
            accept={accept}
            aria-describedby={`${control.id}-file ${control['aria-describedby']}`}
            onChange={choose}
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
          {takesFolders && !file && (
            <button type="button" class="link" onClick={() => folderInput.current!.click()}>
              Choose a folder
            </button>
          )}
          {takesFolders && (
            <input
              ref={folderInput}
              type="file"
              hidden
              {...{ webkitdirectory: true }}
              onChange={choose}
            />
          )}
          {file && <IconButton icon="close" label={`Take out ${file.name}`} onClick={clear} />}
        </div>
      )}
    </Field>
  );
}
