import { singleLine } from '../support/xml/escape';
import { children, type XmlElement } from '../support/xml/xml-element';
import { plainText } from './page-text';
import type { Page } from './pages';
import { type Target, targetOf } from './paths';
import { findAll, hasToken, named } from './xml-file';

export interface ContentsEntry {
  label: string;
  /** From 1. */
  level: number;
  target?: Target;
}

/** The entries of a navigation document or an NCX, in order. */
export function readContents({ root, path }: Page): ContentsEntry[] {
  const isToc = (nav: XmlElement): boolean => hasToken(nav.attributes['epub:type'], 'toc');
  const below = (parent: XmlElement | undefined, level: number): ContentsEntry[] =>
    [
      ...named(parent, 'navPoint'),
      ...named(parent, 'ol').flatMap((list) => named(list, 'li')),
    ].flatMap((entry) => {
      const [link] = [...named(entry, 'content'), ...named(entry, 'a')];
      const label = singleLine(
        plainText(named(entry, 'navLabel')[0] ?? children(entry)[0] ?? entry),
      );
      return [{ label, level, target: link && targetOf(path, link) }, ...below(entry, level + 1)];
    });
  return below(named(root, 'navMap')[0] ?? findAll(root, 'nav').find(isToc), 1);
}
