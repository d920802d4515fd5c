import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { links } from '../routes';
import type { CatalogFilter } from '../service/catalog';
import { GenreOptions } from '../ui/genre-options';
import { Icon } from '../ui/icon';

const TYPING_PAUSE_MS = 200;

export function SearchBar({ filter }: { filter: CatalogFilter }): VNode {
  const [typed, setTyped] = useState(filter.q ?? '');
  const input = useRef<HTMLInputElement>(null);
  const search = (genre = filter.genre): void =>
    location.replace(links.catalog({ ...filter, q: typed.trim(), genre }));

  useEffect(() => {
    // The address lags behind the typing, and must not undo it.
    if (document.activeElement !== input.current) setTyped(filter.q ?? '');
  }, [filter.q]);
  useEffect(() => {
    if (typed.trim() === (filter.q ?? '')) return;
    const timer = setTimeout(search, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, filter.genre]);

  return (
    <form class="search" role="search" onSubmit={(event) => event.preventDefault()}>
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label="Search the catalog"
        placeholder="Title, author or keyword"
        maxLength={1000}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <select
        aria-label="Genre"
        value={filter.genre ?? ''}
        onChange={({ currentTarget }) => search(currentTarget.value)}
      >
        <GenreOptions none="All genres" />
      </select>
    </form>
  );
}
