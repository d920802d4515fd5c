import { useState } from 'preact/hooks';

export interface Action {
  error?: Error;
  isBusy: boolean;
  run: (work: () => Promise<unknown>) => void;
}

/** One call at a time, whose failure is kept to be shown. */
export function useAction(onDone?: () => void): Action {
  const [error, setError] = useState<Error>();
  const [isBusy, setBusy] = useState(false);
  const run: Action['run'] = (work) => {
    if (isBusy) return;
    setBusy(true);
    setError(undefined);
    void work()
      .then(onDone, setError)
      .finally(() => setBusy(false));
  };
  return { error, isBusy, run };
}
