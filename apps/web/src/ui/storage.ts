// What the page keeps in the browser. Storage may be full or forbidden: the page then just forgets.

type Store = 'localStorage' | 'sessionStorage';

/** Two services under one host share its storage. */
const nameInStore = (name: string): string => `kps:${location.pathname}:${name}`;

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function recall<Value>(
  name: string,
  otherwise: Value,
  store: Store = 'localStorage',
): Value {
  const read = (): Value | null =>
    JSON.parse(window[store].getItem(nameInStore(name)) ?? 'null') as Value | null;
  return attempt(read) ?? otherwise;
}

export function remember(name: string, value: unknown, store: Store = 'localStorage'): void {
  attempt(() => window[store].setItem(nameInStore(name), JSON.stringify(value)));
}

export function forget(name: string): void {
  attempt(() => localStorage.removeItem(nameInStore(name)));
  attempt(() => sessionStorage.removeItem(nameInStore(name)));
}

export function forgetStartingWith(prefix: string): void {
  const names = attempt(() => Object.keys(localStorage)) ?? [];
  for (const name of names) if (name.startsWith(nameInStore(prefix))) localStorage.removeItem(name);
}
