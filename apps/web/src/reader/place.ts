import type { Publication } from '../epub/publication';

/** A place that survives a change of screen or text size. */
export interface Place {
  section: number;
  /** How far into the section, from 0 to 1. */
  fraction: number;
}

export const START: Place = { section: 0, fraction: 0 };

export function progressAt({ sections }: Publication, { section, fraction }: Place): number {
  const before = sections.slice(0, section).reduce((sum, { share }) => sum + share, 0);
  return before + fraction * sections[section].share;
}

export function placeAt({ sections }: Publication, progress: number): Place {
  let left = progress;
  for (const [section, { share }] of sections.entries()) {
    if (left < share) return { section, fraction: left / share };
    left -= share;
  }
  return { section: sections.length - 1, fraction: 1 };
}
