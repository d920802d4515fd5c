import { useEffect, useRef, useState } from 'preact/hooks';
import { links } from '../routes';
import { type Submission, submit, untilPublished } from '../service/publishing';
import type { Call } from '../service/request';

export interface Progress {
  step: 'uploading' | 'queued' | 'converting';
  /** From 0 to 1. */
  uploaded: number;
}

export interface Job {
  progress?: Progress;
  error?: Error;
  /** Runs other work that uploads, with the same progress and errors. */
  run: (work: (call: Call) => Promise<void>) => void;
  /** Publishes, and opens the book. `content` is whatever stays the same on a plain retry. */
  publish: (submission: Submission, content: unknown, onAccepted?: () => void) => void;
  cancel: () => void;
}

/** One piece of work at a time, which ends with its view. What the service has accepted goes on. */
export function useJob(): Job {
  const [progress, setProgress] = useState<Progress>();
  const [error, setError] = useState<Error>();
  const running = useRef<AbortController>(undefined);
  // When an answer is lost, sending the same again under the same key cannot publish twice.
  const unanswered = useRef<{ content: unknown; key: string }>(undefined);
  const cancel = (): void => running.current?.abort();
  useEffect(() => cancel, []);

  const run = (work: (call: Call & { signal: AbortSignal }) => Promise<void>): void => {
    if (running.current) return;
    const { signal } = (running.current = new AbortController());
    const onUpload = (uploaded: number): void =>
      setProgress({ step: uploaded < 1 ? 'uploading' : 'converting', uploaded });
    setError(undefined);
    onUpload(0);
    void work({ signal, onUpload })
      .catch((failure: Error) => signal.aborted || setError(failure))
      .finally(() => {
        running.current = undefined;
        setProgress(undefined);
      });
  };

  const publish: Job['publish'] = (submission, content, onAccepted) =>
    run(async ({ signal }) => {
      const earlier = unanswered.current;
      const key = earlier && earlier.content === content ? earlier.key : randomKey();
      unanswered.current = { content, key };
      const onUpload = (uploaded: number): void => setProgress({ step: 'uploading', uploaded });
      const record = await submit(submission, key, { signal, onUpload });
      unanswered.current = undefined;
      onAccepted?.();
      setProgress({ step: 'queued', uploaded: 1 });
      const onStarted = (): void => setProgress({ step: 'converting', uploaded: 1 });
      const bookId = await untilPublished(record, signal, onStarted);
      location.assign(links.published(bookId, record));
    });

  return { progress, error, run, publish, cancel };
}

/** Not randomUUID, which a page has only over HTTPS or on localhost. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
