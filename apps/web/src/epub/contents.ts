import { hasMeaning, parseMarkup } from './markup';
import { resolve, type Target } from './paths';
import { type Publication, textOf } from './publication';

export interface ContentsEntry {
  label: string;
  depth: number;
  /** A heading that only groups others has none. */
  target?: Target;
}

/** The entries of an EPUB 3 navigation document or an EPUB 2 NCX, in reading order. */
export function readContents(
  { archive, navigation }: Publication,
  parser: DOMParser,
): ContentsEntry[] {
  if (!navigation) return [];
  const page = parseMarkup(archive.text(navigation), parser);
  const lists = [...page.querySelectorAll('nav, navMap')];
  const list = lists.find((nav) => hasMeaning(nav, 'toc')) ?? lists.at(0);

  return [...(list?.querySelectorAll('li, navPoint') ?? [])].flatMap((entry) => {
    const label = entry.querySelector('a, span, navLabel');
    label?.querySelectorAll('rt, rp').forEach((reading) => reading.remove());
    const href = label?.getAttribute('href') ?? entry.querySelector('content')?.getAttribute('src');
    const target = href ? resolve(href, navigation) : undefined;
    return textOf(label) ? [{ label: textOf(label), depth: depthOf(entry), target }] : [];
  });
}

function depthOf(entry: Element): number {
  const parent = entry.parentElement?.closest('li, navPoint');
  return parent ? depthOf(parent) + 1 : 0;
}
