import { compile, type Options } from 'css-select';
import { type CssNode, generate, type Selector as SelectorNode, walk } from 'css-tree';
import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { attribute, type HtmlElement, isElement, textContent } from './dom';

export interface Selector {
  /** An id, class or tag that whatever matches must have: `#a`, `.a` or `a`; else `*`. */
  key: string;
  specificity: number;
  matches(element: HtmlElement): boolean;
}

/** The others need a reader's mouse, or a search of all the siblings for each element. */
const PSEUDO_CLASSES = new Set(['first-child', 'last-child', 'not', 'is', 'where', 'lang', 'root']);
const MOST_ANCESTORS = 3;
const WEIGHTS: Partial<Record<CssNode['type'], number>> = {
  IdSelector: 10_000,
  ClassSelector: 100,
  AttributeSelector: 100,
  PseudoClassSelector: 100,
  TypeSelector: 1,
};

const previousElements = new WeakMap<Tree.Node, HtmlElement | null>();
const childrenOf = (node: Tree.Node | null): Tree.Node[] =>
  node && 'childNodes' in node ? node.childNodes : [];
const siblingsOf = (node: Tree.Node): Tree.Node[] =>
  'parentNode' in node ? childrenOf(node.parentNode) : [node];

/** How css-select finds its way in parse5's tree. */
const adapter: Options<Tree.Node, HtmlElement>['adapter'] = {
  isTag: isElement,
  getAttributeValue: attribute,
  hasAttrib: (element, name) => attribute(element, name) !== undefined,
  getName: ({ tagName }) => tagName,
  getParent: ({ parentNode }) => parentNode,
  getChildren: childrenOf,
  getSiblings: siblingsOf,
  getText: (node) => (isElement(node) ? textContent(node) : ''),
  removeSubsets: (nodes) => nodes,
  prevElementSibling: (node) => {
    if (!previousElements.has(node)) {
      let previous: HtmlElement | null = null;
      for (const sibling of siblingsOf(node)) {
        previousElements.set(sibling, previous);
        if (isElement(sibling)) previous = sibling;
      }
    }
    return previousElements.get(node) ?? null;
  },
};

/** Undefined for a selector that says nothing about the text at rest, or is costly to match. */
export function compileSelector(selector: SelectorNode): Selector | undefined {
  const parts: CssNode[] = [];
  walk(selector, (node) => void parts.push(node));
  const ancestors = parts.filter((part) => part.type === 'Combinator' && part.name === ' ');
  if (ancestors.length > MOST_ANCESTORS || !parts.every(isSupported)) return undefined;
  try {
    return {
      key: keyOf(selector),
      specificity: parts.reduce((sum, part) => sum + weightOf(part), 0),
      matches: compile(generate(selector), { adapter }),
    };
  } catch {
    return undefined;
  }
}

function isSupported(part: CssNode): boolean {
  if (part.type === 'PseudoClassSelector') return PSEUDO_CLASSES.has(part.name);
  return part.type === 'Combinator' ? part.name !== '~' : part.type !== 'PseudoElementSelector';
}

function weightOf(part: CssNode): number {
  return part.type === 'TypeSelector' && part.name === '*' ? 0 : (WEIGHTS[part.type] ?? 0);
}

function keyOf({ children }: SelectorNode): string {
  let key = '*';
  children.forEach((part) => {
    if (part.type === 'Combinator') key = '*';
    else if (part.type === 'TypeSelector') key = part.name.toLowerCase();
    else if (part.type === 'ClassSelector' && !part.name.includes('\\')) key = `.${part.name}`;
    else if (part.type === 'IdSelector' && !part.name.includes('\\')) key = `#${part.name}`;
  });
  return key;
}
