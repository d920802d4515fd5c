import { useEffect, useState } from 'preact/hooks';
import { queryOf, type CatalogFilter } from './service/catalog';

/** Views live after the `#`, so the service has one page to serve and a proxy nothing to rewrite. */
export interface Route {
  path: string[];
  query: Partial<Record<string, string>>;
}

const bookLink = (bookId: string): string => `#/books/${encodeURIComponent(bookId)}`;
const draftLink = (draftId: string): string => `#/drafts/${encodeURIComponent(draftId)}`;

export const links = {
  catalog: (filter: CatalogFilter = {}) => `#/${queryOf({ ...filter })}`,
  publish: '#/publish',
  book: bookLink,
  published: (bookId: string, record: string) => bookLink(bookId) + queryOf({ record }),
  read: (bookId: string, version?: number) => `${bookLink(bookId)}/read${queryOf({ version })}`,
  sample: (bookId: string) => `${bookLink(bookId)}/sample`,
  paperback: (bookId: string) => `${bookLink(bookId)}/paperback`,
  desk: (owner?: string) => `#/desk${queryOf({ owner })}`,
  review: '#/review',
  accounts: '#/accounts',
  keys: (account: string) => `#/accounts/${encodeURIComponent(account)}`,
  draft: draftLink,
  editDraft: (draftId: string) => `${draftLink(draftId)}/edit`,
  update: (bookId: string) => `${bookLink(bookId)}/update`,
};

function currentRoute(): Route {
  const [path, query] = location.hash.slice(1).split('?');
  try {
    return {
      path: path.split('/').filter(Boolean).map(decodeURIComponent),
      query: Object.fromEntries(new URLSearchParams(query)),
    };
  } catch {
    return { path: [path], query: {} };
  }
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const onChange = (): void => setRoute(currentRoute());
    addEventListener('hashchange', onChange);
    onChange();
    return () => removeEventListener('hashchange', onChange);
  }, []);
  return route;
}

let previousLink: string | undefined;
addEventListener('hashchange', ({ oldURL }) => (previousLink = new URL(oldURL).hash));

/** Leaves a view that lies over `link`, so that the browser's Back does not open it again. */
export function returnTo(link: string): void {
  if (previousLink?.split('?')[0] === link) history.back();
  else location.replace(link);
}
