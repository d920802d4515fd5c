import type { XmlElement } from '../../support/xml/xml-element';
import { elementsOf, XML_NAME } from '../xml-file';
import type { PageEdit } from './page-edit';

const ID_LISTS = ['headers', 'aria-labelledby', 'aria-describedby', 'aria-controls', 'aria-owns'];

/** Makes the ids of a page valid and distinct. Returns the new id for each that was invalid. */
export function repairIds(root: XmlElement, { vocabulary, made }: PageEdit): Map<string, string> {
  const elements = elementsOf(root);
  const taken = new Set(elements.map(({ attributes }) => attributes.id));
  const seen = new Set<string>();
  const renamed = new Map<string, string>();
  for (const { attributes } of elements) {
    const { id } = attributes;
    if (id === undefined) continue;
    const isRepeat = seen.has(id) || id.trim() === '';
    seen.add(id);
    if (!isRepeat && (vocabulary.isEpub3 ? /^\S+$/ : XML_NAME).test(id)) continue;
    made.add('ids');
    // Links lead to the first of two equal ids, so the second needs none.
    attributes.id = isRepeat ? undefined : freshId(id, taken);
    if (attributes.id) renamed.set(id, attributes.id);
  }
  for (const { attributes } of elements) {
    for (const key of ID_LISTS) {
      const ids = attributes[key]?.trim().split(/\s+/);
      if (!ids || ids.every((id) => seen.has(id) && !renamed.has(id))) continue;
      const known = ids.filter((id) => seen.has(id)).map((id) => renamed.get(id) ?? id);
      attributes[key] = known.join(' ') || undefined;
      made.add('ids');
    }
  }
  return renamed;
}

/** A valid id like the one given, which is added to those that are taken. */
export function freshId(like: string, taken: Set<string | undefined>): string {
  const stem = `id-${like.replace(/[^\w.-]+/g, '-')}`;
  let id = stem;
  for (let count = taken.size; taken.has(id); count++) id = `${stem}-${count}`;
  taken.add(id);
  return id;
}
