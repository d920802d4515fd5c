import type { DefaultTreeAdapterTypes as Tree } from 'parse5';

export type HtmlElement = Tree.Element;
export type HtmlNode = Tree.ChildNode;

export const BLOCK_TAGS = new Set(
  (
    'address article aside blockquote body caption center dd details dialog dir div dl dt fieldset ' +
    'figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu ' +
    'nav ol p plaintext pre section summary table tbody td tfoot th thead tr ul xmp'
  ).split(' '),
);

export function isElement(node: Tree.Node | null | undefined): node is HtmlElement {
  return node != null && 'tagName' in node;
}

export function attribute(element: HtmlElement, name: string): string | undefined {
  for (const one of element.attrs) if (one.name === name) return one.value;
  return undefined;
}

const MOST_CLASSES = 16;

export function classesOf(element: HtmlElement): string[] {
  return attribute(element, 'class')?.trim().split(/\s+/, MOST_CLASSES) ?? [];
}

/** Its classes, ARIA role and EPUB type in one string. */
export function labelsOf(element: HtmlElement): string {
  let labels = '';
  for (const { name, value } of element.attrs) {
    if (name === 'class' || name === 'role' || name === 'epub:type') labels += ` ${value}`;
  }
  return labels;
}

export function parentOf({ parentNode }: HtmlElement): HtmlElement | undefined {
  return isElement(parentNode) ? parentNode : undefined;
}

export function childElements(element: HtmlElement, ...tags: string[]): HtmlElement[] {
  return element.childNodes.filter(
    (node): node is HtmlElement =>
      isElement(node) && (tags.length === 0 || tags.includes(node.tagName)),
  );
}

export function textContent(node: HtmlNode): string {
  if (isElement(node)) return node.childNodes.map(textContent).join('');
  return 'value' in node ? node.value : '';
}

/** The name that a link within the page points to. */
export function fragmentOf(link: HtmlElement): string | undefined {
  const href = attribute(link, 'href')?.trim();
  if (!href?.startsWith('#')) return undefined;
  try {
    return decodeURIComponent(href.slice(1));
  } catch {
    return href.slice(1);
  }
}

/** The names by which links can reach it. */
export function namesOf(element: HtmlElement): string[] {
  const names: string[] = [];
  for (const { name, value } of element.attrs) {
    if (name === 'id' || (name === 'name' && element.tagName === 'a')) names.push(value);
  }
  return names;
}

export function isHeading({ tagName }: HtmlElement): boolean {
  return /^h[1-6]$/.test(tagName);
}
