import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { decodeEntities, textOfMarkup, wordsOf } from './words';

export interface OpenedEpub {
  /** In reading order, without the navigation's own. */
  words: string[];
  entries: ContentsEntry[];
}

export interface ContentsEntry {
  /** How many words come before the place that it leads to. */
  position: number;
  isBackMatter: boolean;
}

interface Page {
  markup: string;
  position: number;
}

/** Reads a book by plain pattern matching, so that the check shares no fault with the product. */
export function openEpub(bytes: Uint8Array): OpenedEpub {
  const files = unzipSync(bytes);
  const read = (path: string): string => (files[path] ? strFromU8(files[path]) : '');
  const packagePath = attribute(tags(read('META-INF/container.xml'), 'rootfile')[0], 'full-path');
  const items = tags(read(packagePath), 'item').map((tag) => ({
    id: attribute(tag, 'id'),
    path: resolve(packagePath, attribute(tag, 'href')),
    isNavigation: attribute(tag, 'properties').split(' ').includes('nav'),
  }));

  const pages = new Map<string, Page>();
  const words: string[] = [];
  for (const reference of tags(read(packagePath), 'itemref')) {
    const item = items.find(({ id }) => id === attribute(reference, 'idref'));
    if (!item || item.isNavigation) continue;
    const markup = read(item.path);
    pages.set(item.path, { markup, position: words.length });
    for (const word of wordsOf(textOfMarkup(markup))) words.push(word);
  }
  const navigationPath = items.find(({ isNavigation }) => isNavigation)?.path ?? '';
  const contents = /<nav\b[^>]*epub:type="toc".*?<\/nav>/s.exec(read(navigationPath))?.[0] ?? '';
  const targets = tags(contents, 'a').map((link) =>
    resolve(navigationPath, attribute(link, 'href')),
  );
  return { words, entries: targets.flatMap((target) => entryAt(target, pages)) };
}

function entryAt(target: string, pages: Map<string, Page>): ContentsEntry[] {
  const [path, id] = target.split('#');
  const page = pages.get(path);
  if (!page) return [];
  const { markup, position } = page;
  const before = id ? markup.slice(0, markup.lastIndexOf('<', markup.indexOf(` id="${id}"`))) : '';
  return [
    {
      position: position + wordsOf(textOfMarkup(before)).length,
      isBackMatter: /epub:type="backmatter"/.test(markup),
    },
  ];
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}\\s[^>]*>`, 'g')) ?? [];
}

function attribute(tag: string, name: string): string {
  return decodeEntities(new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`).exec(tag)?.[2] ?? '');
}

function resolve(from: string, href: string): string {
  return posix.join(posix.dirname(from), decodeURIComponent(href));
}
