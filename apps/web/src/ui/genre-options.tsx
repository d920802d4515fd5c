import type { VNode } from 'preact';
import { GENRE_NAMES } from '../service/names';

export function GenreOptions({ none }: { none: string }): VNode {
  return (
    <>
      <option value="">{none}</option>
      {Object.entries(GENRE_NAMES).map(([genre, name]) => (
        <option value={genre}>{name}</option>
      ))}
    </>
  );
}
