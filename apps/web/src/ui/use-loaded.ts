import { useEffect, useRef, useState } from 'preact/hooks';
import type { Page } from '../service/types';

export interface Loaded<Value> {
  value?: Value;
  error?: Error;
  /** The value is for earlier inputs, and is kept until the new one has come. */
  isStale: boolean;
  reload: () => void;
}

/** Loads whenever an input changes, and ignores an answer that has been overtaken. */
export function useLoaded<Value>(load: () => Promise<Value>, inputs: unknown[]): Loaded<Value> {
  const [outcome, setOutcome] = useState<{ value?: Value; error?: Error; for?: unknown[] }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setOutcome({ value, for: inputs }),
      (error: Error) => isWanted && setOutcome({ error, for: inputs }),
    );
    return () => void (isWanted = false);
  }, [...inputs, attempt]);
  const isStale = inputs.some((input, at) => input !== outcome.for?.[at]);
  return {
    value: outcome.value,
    error: outcome.error,
    isStale,
    reload: () => setAttempt((count) => count + 1),
  };
}

export interface Pages<Item> extends Loaded<Item[]> {
  /** Present while there is more. */
  loadMore?: () => void;
}

export function usePages<Item>(
  load: (cursor?: string) => Promise<Page<Item>>,
  inputs: unknown[],
): Pages<Item> {
  const first = useLoaded(load, inputs);
  const [more, setMore] = useState<{ after: unknown; all: Page<Item>; error?: Error }>();
  const pendingCursor = useRef<string>(undefined);
  const { all = first.value, error = first.error } = (more?.after === first.value && more) || {};

  const loadMore = async (shown: Page<Item>): Promise<void> => {
    if (first.isStale || pendingCursor.current === shown.nextCursor) return;
    pendingCursor.current = shown.nextCursor;
    try {
      const { items, nextCursor } = await load(shown.nextCursor);
      setMore({ after: first.value, all: { items: [...shown.items, ...items], nextCursor } });
    } catch (failure) {
      setMore({ after: first.value, all: shown, error: failure as Error });
    }
    pendingCursor.current = undefined;
  };
  return {
    ...first,
    value: all?.items,
    error,
    loadMore: all?.nextCursor ? () => void loadMore(all) : undefined,
  };
}
