import { resolveHref } from '../repair-epub/paths';
import {
  decodeFile,
  elementsOf,
  localName,
  parseIfWellFormed,
  type XmlFile,
} from '../repair-epub/xml-file';
import { textOf, type XmlElement } from '../support/xml/xml-element';
import type { FinishedBook } from './finished-book';

const REFERRING = ['src', 'href', 'xlink:href', 'poster', 'data', 'altimg'];
const CSS_REFERENCE =
  /url\(\s{0,9}["']?([^"'()]{1,2000})["']?\s{0,9}\)|@import\s{1,9}["']([^"']{1,2000})["']/g;
const CSS_COMMENT = /\/\*[^]*?(\*\/|$)/g;
const CSS_RULE = /(?<=^|[{};])([^{};]*)\{[^{}]*\}/g;

/**
 * The paths, and web addresses, of all that these pages draw on. A stylesheet loses the rules that
 * would bring in pictures for other pages.
 */
export function neededFiles({ opf, files, limits }: FinishedBook, pages: XmlFile[]): Set<string> {
  const needed = new Set(pages.map(({ path }) => path));
  const types = new Map(opf.items.map(({ path, mediaType }) => [path, mediaType]));
  const selectable = selectorsMatching(pages);
  const waiting = pages.flatMap(({ path, root }) => referencesIn(path, root));
  for (const path of waiting) {
    if (needed.has(path)) continue;
    needed.add(path);
    if (!files.has(path)) continue;
    let found: string[] = [];
    if (types.get(path) === 'text/css') {
      const whole = decodeFile(files.read(path)).replace(CSS_COMMENT, '');
      const css = withoutUnusedPictures(whole, selectable);
      if (css !== whole) files.write(path, css.replace(/^@charset[^;]*;/, ''));
      found = referencesInCss(path, css);
    } else if (/html|svg/.test(types.get(path) ?? '')) {
      const file = parseIfWellFormed(path, files.read(path), limits);
      found = file ? referencesIn(path, file.root) : [];
    }
    for (const each of found) waiting.push(each);
  }
  return needed;
}

/** Links are not followed: those that remain lead to kept pages or to the web. */
export function referencesIn(from: string, root: XmlElement): string[] {
  return elementsOf(root).flatMap((element) => {
    const { attributes } = element;
    const name = localName(element);
    const css = name === 'style' ? textOf(element) : (attributes.style ?? '');
    const sources = (attributes.srcset?.split(',') ?? []).map((each) => each.trim().split(' ')[0]);
    const direct = /^(a|area)$/.test(name)
      ? []
      : REFERRING.flatMap((each) => attributes[each] ?? []);
    return [...direct, ...sources]
      .map((href) => resolved(from, href))
      .concat(referencesInCss(from, css));
  });
}

function referencesInCss(from: string, css: string): string[] {
  return [...css.matchAll(CSS_REFERENCE)].map(([, url, imported]) =>
    resolved(from, url ?? imported),
  );
}

function resolved(from: string, href: string): string {
  return resolveHref(from, href)?.path ?? href;
}

function selectorsMatching(pages: XmlFile[]): Set<string> {
  const selectors = new Set<string>();
  for (const { attributes } of pages.flatMap(({ root }) => elementsOf(root))) {
    if (attributes.id) selectors.add(`#${attributes.id}`);
    for (const name of attributes.class?.split(/\s+/) ?? []) selectors.add(`.${name}`);
  }
  return selectors;
}

function withoutUnusedPictures(css: string, selectable: Set<string>): string {
  if (!css.includes('url(')) return css;
  const mayMatch = (selector: string): boolean =>
    /[[(\\]/.test(selector) ||
    (selector.match(/[.#][\p{L}\p{N}_-]+/gu) ?? []).every((name) => selectable.has(name));
  return css.replace(CSS_RULE, (rule, selectors: string) =>
    rule.includes('url(') && !selectors.split(',').some(mayMatch) ? '' : rule,
  );
}
