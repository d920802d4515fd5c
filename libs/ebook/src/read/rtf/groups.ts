import { type Control, type Group, isGroup } from './parse-rtf';

/** The groups directly inside: all of them, or those with one name. */
export function groups(parent: Group | undefined, name?: string): Group[] {
  const all = parent?.nodes.filter(isGroup) ?? [];
  return name === undefined ? all : all.filter((one) => one.name === name);
}

/** The first group of that name at any depth. */
export function findGroup(parent: Group | undefined, name: string): Group | undefined {
  for (const inner of groups(parent)) {
    const found = inner.name === name ? inner : findGroup(inner, name);
    if (found) return found;
  }
  return undefined;
}

export function controls(parent: Group | undefined): Control[] {
  return parent?.nodes.filter((node) => typeof node !== 'string' && 'word' in node) ?? [];
}

/** The number after a control word in this group; 1 for a word that has none. */
export function valueOf(parent: Group | undefined, word: string): number | undefined {
  const control = controls(parent).find((one) => one.word === word);
  return control && (control.value ?? 1);
}

/** The group's own text, not decoded. */
export function bytesOf(parent: Group | undefined): string {
  return parent?.nodes.filter((node) => typeof node === 'string').join('') ?? '';
}
