import { useEffect, useRef } from 'preact/hooks';
import type { Pages } from '../ui/use-loaded';

/** Makes the browser's Back return to the book that was opened, however far down the list. */
export function useCatalogPlace({
  value: books,
  loadMore,
}: Pages<unknown>): (index: number) => void {
  const wanted = useRef((history.state as { opened?: number } | null)?.opened);
  useEffect(() => {
    if (!books || wanted.current === undefined) return;
    if (wanted.current >= books.length && loadMore) return loadMore();
    const link = document.querySelectorAll<HTMLElement>('.book-grid a').item(wanted.current);
    link?.scrollIntoView({ block: 'center' });
    link?.focus();
    wanted.current = undefined;
  }, [books]);
  return (opened) => history.replaceState({ opened }, '');
}
