import type { BookMetadata } from '../model/document';
import type { ReadContext } from '../model/reader';
import { child, textOf, type XmlElement } from '../xml/xml-element';

/** What programs write when nobody has told them anything. */
const PLACEHOLDER =
  /^(untitled( document)?|(word )?document ?\d*|unknown|author|(microsoft office |windows )?user|admin(istrator)?|owner|python-docx|un-named)$/i;

/** Word's properties often describe a template or a computer, so the text's own words come first. */
export function withProperties(
  found: Partial<BookMetadata>,
  properties: XmlElement | undefined,
  { submitted, warnings }: ReadContext,
): Partial<BookMetadata> {
  const metadata = { ...found };
  const read = (name: string): string => textOf(child(properties, name)).trim();
  for (const [field, name] of [
    ['title', 'dc:title'],
    ['author', 'dc:creator'],
  ] as const) {
    const value = read(name);
    if (metadata[field] || value === '' || PLACEHOLDER.test(value)) continue;
    metadata[field] = value;
    if (submitted[field]) continue;
    warnings.add(
      'METADATA_FROM_PROPERTIES',
      `The ${field} "${value}" comes from the Word file's properties, which are often wrong. If it is, give the ${field} when you submit the book.`,
    );
  }
  if (read('dc:language')) metadata.language = read('dc:language');
  return metadata;
}
