import type { OutlineRole } from '../../../model/outline';
import type { Fields } from '../../metadata-fields';
import type { Surroundings } from '../../surroundings';

/** A file of the book, or a heading over some of them. */
export interface Entry {
  path?: string;
  /** What a list or a folder calls it. The file's own heading comes first. */
  title?: string;
  /** From 0, for the outermost. */
  depth: number;
  opens?: OutlineRole;
  /** A further scene of the chapter above it, which needs no heading. */
  continues?: boolean;
}

/** Which files of a folder make the book, and in what order. */
export interface Plan {
  entries: Entry[];
  /**
   * `list`: each file is one entry of the contents, at its depth. `joined`: the files are one
   * text, cut anywhere. `names`: nothing lists them.
   */
  source: 'list' | 'joined' | 'names';
  /** The folder from which the book's addresses start. */
  base: string;
  tool?: Surroundings['tool'];
  settings?: Fields;
  /** Files that only describe the book, so nobody expects them in it. */
  described?: string[];
  /** Listed, but not there. */
  missing?: string[];
  /** Files that only the alphabet puts in their place. */
  unordered?: string[];
}
