import { NO_FORMAT } from '../office/formats';
import { StyleSheet } from '../office/style';
import type { Formatting } from './formatting';
import { groups, valueOf } from './groups';
import type { Group } from './parse-rtf';

/**
 * The styles, as `s1` or `cs15`. They give only names and meanings: RTF repeats a style's
 * formatting wherever it is used.
 */
export function readStyles(sheet: Group | undefined, formatting: Formatting): StyleSheet {
  const entries = new Map<string, Group>();
  for (const entry of groups(sheet)) {
    if (entry.name === 'cs') entries.set(`cs${valueOf(entry, 'cs')}`, entry);
    else if (!entry.optional) entries.set(`s${valueOf(entry, 's') ?? 0}`, entry);
  }
  return new StyleSheet((id) => {
    const entry = entries.get(id);
    const character = id.startsWith('cs');
    const parent = valueOf(entry, 'sbasedon');
    return {
      // Other names for the style may follow a comma.
      name: entry && formatting.plainText(entry).split(/[;,]/)[0].trim(),
      basedOn: parent === undefined ? undefined : `${character ? 'cs' : 's'}${parent}`,
      character,
      paragraph: { outlineLevel: valueOf(entry, 'outlinelevel') },
      run: NO_FORMAT,
    };
  });
}
