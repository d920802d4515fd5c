import type { XmlElement, XmlNode } from '../../support/xml/xml-element';
import {
  addStyle,
  element,
  isBlank,
  isForeign,
  isNamed,
  mapRuns,
  type PageEdit,
} from './page-edit';
import { BLOCKS, EMPTY_ELEMENTS, words } from './vocabulary';

const PHRASES = words(
  'abbr acronym b bdi bdo big cite code data dfn em i kbd label mark q rb rt ruby s samp small span strong sub sup time tt u var',
);
/** In HTML 5 these may hold whatever their parent may. */
const TRANSPARENT = words('a del ins');
const LINES = words('h1 h2 h3 h4 h5 h6 pre');
const LINES_IN_EPUB_2 = words('address caption dt');
const ROW_GROUPS = ['thead', 'tbody', 'tfoot'];
/** Where each of these must stand. */
const PARENTS = new Map(
  Object.entries({
    li: ['ul', 'ol', 'menu'],
    dt: ['dl', 'div'],
    dd: ['dl', 'div'],
    figcaption: ['figure'],
    caption: ['table'],
    thead: ['table'],
    tbody: ['table'],
    tfoot: ['table'],
    tr: ['table', ...ROW_GROUPS],
    td: ['tr', 'table', ...ROW_GROUPS],
    th: ['tr', 'table', ...ROW_GROUPS],
  }),
);

/** What stands for an element so that it holds only what it may. Its children are already right. */
export function repairNesting(parent: XmlElement, edit: PageEdit): XmlNode[] {
  const { name } = parent;
  const { isEpub3 } = edit.vocabulary;
  const wrap = (
    belongs: (node: XmlNode) => boolean,
    replace: (run: XmlNode[]) => XmlNode,
  ): void => {
    if (!parent.children.some((node) => !isBlank(node) && belongs(node))) return;
    parent.children = mapRuns(parent.children, belongs, replace);
    edit.made.add('nesting');
  };
  const repaired = (nodes: XmlNode[]): XmlNode[] => {
    edit.made.add('nesting');
    return nodes;
  };
  const allBut =
    (...names: string[]) =>
    (node: XmlNode) =>
      !isNamed(node, 'script', ...names);

  wrap(
    (node) => isNamed(node, 'li') && isMisplaced(node, name),
    (run) => element('ul', run),
  );
  for (const node of parent.children) {
    if (typeof node === 'string' || !isMisplaced(node, name)) continue;
    repaired([rename(node, 'div')]);
  }

  if (EMPTY_ELEMENTS.has(name) && parent.children.length > 0)
    return repaired([{ ...parent, children: [] }, ...parent.children]);
  if (name === 'ul' || name === 'ol') {
    if (parent.children.some((node) => isNamed(node, 'ul', 'ol'))) repaired(nestSublists(parent));
    wrap(allBut('li'), (run) => element('li', run, { style: 'list-style-type: none' }));
  } else if (name === 'dl') {
    wrap(allBut('dt', 'dd', ...(isEpub3 ? ['div'] : [])), (run) => element('dd', run));
    if (isEpub3 && pairTerms(parent)) repaired([]);
  } else if (name === 'tr') {
    wrap(allBut('td', 'th'), (run) => element('td', run));
  } else if (name === 'table' || ROW_GROUPS.includes(name)) {
    wrap(allBut('tr', 'td', 'th', 'caption', 'col', 'colgroup', ...ROW_GROUPS), (run) =>
      element('td', run),
    );
    wrap(
      (node) => isNamed(node, 'td', 'th'),
      (run) => element('tr', run),
    );
    if (isEpub3)
      wrap(
        (node) => isNamed(node, 'col'),
        (run) => element('colgroup', run),
      );
    const grouped = parent.children.some((node) =>
      isNamed(node, ...(isEpub3 ? ['tbody'] : ROW_GROUPS)),
    );
    if (grouped)
      wrap(
        (node) => isNamed(node, 'tr'),
        (run) => element('tbody', run),
      );
    if (name === 'table' && sortTable(parent, isEpub3)) repaired([]);
  } else if (name === 'figure') {
    const shown = parent.children.filter((node) => !isBlank(node));
    const inside = shown.slice(1, -1).filter((node) => isNamed(node, 'figcaption'));
    for (const caption of inside) repaired([rename(caption, 'div')]);
  } else if (!isEpub3 && (name === 'body' || name === 'blockquote' || name === 'noscript')) {
    wrap(
      (node) => !standsAlone(node),
      (run) => element('div', run),
    );
    if (parent.children.every(isBlank)) parent.children = repaired([element('div')]);
  }

  if (
    !isEpub3 &&
    /^(?:[uod]l|table|t(?:r|head|body|foot))$/.test(name) &&
    parent.children.every(isBlank)
  ) {
    return repaired(parent.attributes.id && BLOCKS.has(name) ? [rename(parent, 'div')] : []);
  }
  if (!parent.children.some(isBlock)) return [parent];
  if (LINES.has(name) || (!isEpub3 && LINES_IN_EPUB_2.has(name)))
    return repaired([{ ...parent, children: parent.children.map(asPhrase) }]);
  if (name === 'p') return repaired(aroundPhrases(parent, false));
  if (PHRASES.has(name) || (!isEpub3 && TRANSPARENT.has(name)))
    return repaired(aroundPhrases(parent, true));
  return [parent];
}

function isMisplaced({ name }: XmlElement, parent: string): boolean {
  return PARENTS.get(name)?.includes(parent) === false;
}

function isBlock(node: XmlNode): boolean {
  if (typeof node === 'string') return false;
  return BLOCKS.has(node.name) || (TRANSPARENT.has(node.name) && node.children.some(isBlock));
}

function standsAlone(node: XmlNode): boolean {
  return (
    isBlock(node) ||
    isNamed(node, 'script', 'noscript', 'ins', 'del') ||
    (typeof node !== 'string' && isForeign(node))
  );
}

/** Keeps only the attributes that any element may have. The parts of a table go with their table. */
function rename(node: XmlElement, name: string): XmlElement {
  const { id, class: className, style } = node.attributes;
  for (const inner of node.children) {
    if (typeof inner !== 'string' && PARENTS.has(inner.name)) rename(inner, name);
  }
  return Object.assign(node, { name, attributes: { id, class: className, style } });
}

function asPhrase(node: XmlNode): XmlNode {
  if (typeof node === 'string' || isForeign(node)) return node;
  node.children = node.children.map(asPhrase);
  if (BLOCKS.has(node.name) || PARENTS.has(node.name))
    addStyle(rename(node, 'span'), 'display: block');
  return node;
}

/** A list that stands between items belongs to the item above it. */
function nestSublists(list: XmlElement): XmlNode[] {
  let item: XmlElement | undefined;
  list.children = list.children.filter((node) => {
    if (isNamed(node, 'li')) item = node;
    else if (item && isNamed(node, 'ul', 'ol')) return !item.children.push(node);
    return true;
  });
  return list.children;
}

/** A table's foot stands before its body in EPUB 2, and after it in EPUB 3. */
function sortTable(table: XmlElement, isEpub3: boolean): boolean {
  const order = [
    'caption',
    'col',
    'colgroup',
    'thead',
    ...(isEpub3 ? ['tbody', 'tr', 'tfoot'] : ['tfoot', 'tbody', 'tr']),
  ];
  const parts = table.children.filter((node) => isNamed(node, ...order));
  const sorted = parts.toSorted((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  if (sorted.every((part, index) => part === parts[index])) return false;
  table.children = sorted;
  return true;
}

/** HTML 5 wants a term before the first definition, and a definition after the last term. */
function pairTerms({ children }: XmlElement): boolean {
  const shown = children.filter((node) => !isBlank(node));
  const [opensBadly, endsBadly] = [isNamed(shown[0], 'dd'), isNamed(shown.at(-1), 'dt')];
  if (opensBadly) children.unshift(element('dt'));
  if (endsBadly) children.push(element('dd'));
  return opensBadly || endsBadly;
}

/** Gives each run of phrases its own copy of the element, and if asked those inside the blocks too. */
function aroundPhrases(outer: XmlElement, insideBlocks: boolean): XmlNode[] {
  const attributes = { ...outer.attributes };
  const isPhrase = (node: XmlNode): boolean =>
    !isBlock(node) &&
    (typeof node === 'string' || !(PARENTS.has(node.name) || /^col/.test(node.name)));
  const distribute = (nodes: XmlNode[]): XmlNode[] => {
    for (const node of insideBlocks ? nodes : []) {
      if (typeof node !== 'string' && !isPhrase(node)) node.children = distribute(node.children);
    }
    return mapRuns(nodes, isPhrase, (run) =>
      element(outer.name, run, { ...attributes, id: undefined }),
    );
  };
  const nodes = distribute(outer.children);
  return attributes.id ? [element('div', nodes, { id: attributes.id })] : nodes;
}
