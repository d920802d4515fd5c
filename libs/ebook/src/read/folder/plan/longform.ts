import { posix } from 'node:path';
import { splitFrontMatter } from '../../markdown/front-matter';
import { listOf, textsAt, toFields } from '../../metadata-fields';
import type { Folder } from '../folder';
import type { Entry, Plan } from './plan';

/** The index note of Obsidian's Longform plugin. No entries if the note is not one. */
export function planFromLongform(folder: Folder, index: string): Plan {
  const { fields } = splitFrontMatter(folder.text(index));
  const project = toFields(fields.get('longform')) ?? new Map<string, unknown>();
  const base = posix.join(posix.dirname(index), textsAt(project, 'scenefolder')[0] ?? '');
  const missing: string[] = [];
  const entriesOf = (scenes: unknown, depth: number): Entry[] =>
    listOf(scenes).flatMap((scene): Entry[] => {
      if (Array.isArray(scene)) return entriesOf(scene, depth + 1);
      if (typeof scene !== 'string') return [];
      const path = folder.resolve(`${scene}.md`, base);
      if (!path) missing.push(`${scene}.md`);
      return path ? [{ path, depth }] : [];
    });
  const settings = new Map([...fields, ['title', project.get('title')]]);
  return {
    entries: entriesOf(project.get('scenes'), 0),
    source: 'list',
    base,
    settings,
    missing,
    described: [index],
  };
}
