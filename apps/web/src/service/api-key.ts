import { useEffect, useState } from 'preact/hooks';
import { forget, recall, remember } from '../ui/storage';

const NAME = 'key';

interface KeyState {
  key?: string;
  /** Present while the user is being asked. It resolves to whether they gave a key. */
  question?: Promise<boolean>;
}

let state: KeyState = { key: recall(NAME, recall(NAME, undefined), 'sessionStorage') };
let answer: (gaveKey: boolean) => void = () => undefined;
const watchers = new Set<(state: KeyState) => void>();

function update(next: KeyState): void {
  state = next;
  watchers.forEach((watcher) => watcher(next));
}

export function currentKey(): string | undefined {
  return state.key;
}

/** Requests that are refused together share one question. */
export function askForKey(): Promise<boolean> {
  const question = state.question ?? new Promise((resolve) => (answer = resolve));
  update({ ...state, question });
  return question;
}

export function giveKey(key: string, keepOnDevice: boolean): void {
  forget(NAME);
  remember(NAME, key, keepOnDevice ? 'localStorage' : 'sessionStorage');
  update({ key });
  answer(true);
}

export function declineKey(): void {
  update({ key: state.key });
  answer(false);
}

/** Reloads, so that nothing which the key opened stays on the screen. */
export function forgetKey(): void {
  forget(NAME);
  location.reload();
}

export function useKeyState(): KeyState {
  const [seen, setSeen] = useState(state);
  useEffect(() => {
    watchers.add(setSeen);
    setSeen(state);
    return () => void watchers.delete(setSeen);
  }, []);
  return seen;
}
