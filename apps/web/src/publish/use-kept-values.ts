import { useEffect, useRef, useState } from 'preact/hooks';
import { forgetFiles, recallFile, rememberFile } from '../ui/file-store';
import { forget, forgetStartingWith, recall, remember } from '../ui/storage';
import { FILE_FIELDS, type FormValues } from './form-values';

const PREFIX = 'form:';

export interface KeptValues {
  values: FormValues;
  /** False until the files of an earlier visit have been looked for. */
  isRestored: boolean;
  change: (changed: FormValues) => void;
  /** Stops keeping them: they have been sent. */
  discard: () => void;
  /** Undoes `discard`, when what was sent has failed. */
  keepAgain: () => void;
  reset: () => void;
}

/** A form's values, files too, kept in the browser until they are sent. */
export function useKeptValues(formName: string, initial: FormValues): KeptValues {
  const name = PREFIX + formName;
  const [values, setValues] = useState(() => recall(name, initial));
  const [isRestored, setRestored] = useState(false);
  const latest = useRef(values);
  const set = (next: FormValues): void => setValues((latest.current = next));
  useEffect(() => {
    void Promise.all(FILE_FIELDS.map((field) => recallFile(`${name} ${field}`))).then(
      ([manuscript, cover]) => {
        set({ manuscript, cover, ...latest.current });
        setRestored(true);
      },
    );
  }, [name]);

  const keep = (changed: FormValues): void => {
    remember(name, { ...latest.current, manuscript: undefined, cover: undefined });
    for (const field of FILE_FIELDS)
      if (field in changed) void rememberFile(`${name} ${field}`, changed[field]);
  };
  const discard = (): void => {
    forget(name);
    for (const field of FILE_FIELDS) void rememberFile(`${name} ${field}`, undefined);
  };
  return {
    values,
    isRestored,
    discard,
    change(changed) {
      set({ ...latest.current, ...changed });
      keep(changed);
    },
    keepAgain: () => keep(latest.current),
    reset() {
      discard();
      set(initial);
    },
  };
}

/** An unsent manuscript must not be left for the next person at this browser. */
export function forgetForms(): Promise<void> {
  forgetStartingWith(PREFIX);
  return forgetFiles();
}
