import { children, textOf, type XmlElement } from '../support/xml/xml-element';
import { freshId } from './markup/ids';
import { element } from './markup/page-edit';
import type { Publication } from './open-publication';
import type { Page } from './pages';
import { resolveHref } from './paths';
import {
  elementsOf,
  findAll,
  localName,
  named,
  replaceElements,
  serializeXmlFile,
  XML_NAME,
} from './xml-file';

const NCX_NAMESPACE = 'http://www.daisy.org/z3986/2005/ncx/';
const ENTRIES = /^(?:navPoint|pageTarget|navTarget)$/;
/** The order in which the schema wants an element's children. */
const ORDER = [
  'head',
  'docTitle',
  'docAuthor',
  'navInfo',
  'navLabel',
  'content',
  'navMap',
  'navPoint',
  'pageTarget',
  'navTarget',
  'pageList',
  'navList',
];

/** Makes the NCX valid, and has it name the book as the package does. */
export function repairNcx(
  ncx: Page,
  title: string,
  identifier: string,
  { warnings }: Publication,
): void {
  const { root } = ncx;
  const before = serializeXmlFile(ncx);
  const prefix = root.name.slice(0, -localName(root).length);
  const required = (parent: XmlElement, name: string): XmlElement => {
    if (named(parent, name).length === 0) parent.children.push(element(prefix + name));
    return named(parent, name)[0];
  };
  if (prefix === '') root.attributes.xmlns = NCX_NAMESPACE;
  root.attributes.version = '2005-1';
  if (root.attributes['xml:lang'] === '') root.attributes['xml:lang'] = undefined;
  const head = required(root, 'head');
  const textIn = (label: XmlElement): XmlElement => {
    if (named(label, 'text').length === 0)
      label.children = [element(`${prefix}text`, [textOf(label)])];
    return named(label, 'text')[0];
  };
  const docTitle = textIn(required(root, 'docTitle'));
  // An entry that leads nowhere gives way to those below it.
  replaceElements(root, (one) =>
    localName(one) === 'navPoint' && named(one, 'content').length === 0
      ? named(one, 'navPoint')
      : undefined,
  );
  const entries = elementsOf(root).filter((one) => ENTRIES.test(localName(one)));
  for (const entry of entries) {
    const label = textIn(required(entry, 'navLabel'));
    if (children(label).length > 0) label.children = [textOf(label)];
    if (localName(entry) === 'pageTarget') repairPageTarget(entry);
  }
  for (const parent of [root, ...entries]) sortChildren(parent);
  repairIds(root, entries);
  repairPlayOrder(
    ncx.path,
    entries.filter(({ attributes }) => attributes.playOrder !== undefined),
  );
  if (serializeXmlFile(ncx) !== before && !ncx.changed) {
    warnings.add(
      'EPUB_CONTENTS',
      `The ids, play order or outer elements of "${ncx.path}" were corrected.`,
    );
  }

  let uid = findAll(head, 'meta').find(({ attributes }) => attributes.name === 'dtb:uid');
  if (!uid) head.children.push((uid = element(`${prefix}meta`, [], { name: 'dtb:uid' })));
  uid.attributes.content = identifier;
  docTitle.children = [title];
  ncx.changed = true;
}

function repairPageTarget({ attributes }: XmlElement): void {
  if (!/^\d+$/.test(attributes.value ?? '0')) attributes.value = undefined;
  if (!/^(?:front|normal|special)$/.test(attributes.type ?? '')) attributes.type = 'normal';
}

function sortChildren(parent: XmlElement): void {
  const rank = (one: XmlElement): number => ORDER.indexOf(localName(one));
  const all = children(parent);
  const isSound = all.every((one, index) => rank(one) >= (index > 0 ? rank(all[index - 1]) : 0));
  if (!isSound)
    parent.children = all.filter((one) => rank(one) >= 0).sort((a, b) => rank(a) - rank(b));
}

function repairIds(root: XmlElement, entries: XmlElement[]): void {
  const all = elementsOf(root);
  const needsId = new Set(entries.filter((entry) => localName(entry) !== 'pageTarget'));
  const taken = new Set(all.map(({ attributes }) => attributes.id));
  const seen = new Set<string | undefined>();
  for (const one of all) {
    const { id } = one.attributes;
    if (id === undefined ? needsId.has(one) : seen.has(id) || !XML_NAME.test(id)) {
      one.attributes.id = freshId(id ?? 'entry', taken);
    }
    seen.add(id);
  }
}

/** `playOrder` counts from 1 without gaps, and is the same just for entries with the same target. */
function repairPlayOrder(from: string, entries: XmlElement[]): void {
  const stated = (entry: XmlElement): number => Number(entry.attributes.playOrder);
  const points = entries.filter((entry) => localName(entry) === 'navPoint');
  // Page numbers fall between the chapters, so numbers that rise through the contents are kept in order.
  const rises =
    entries.every((entry) => stated(entry) >= 0) &&
    points.every((one, index) => index === 0 || stated(one) >= stated(points[index - 1]));
  const orders = new Map<string, number>();
  for (const entry of rises ? entries.toSorted((a, b) => stated(a) - stated(b)) : entries) {
    const target = JSON.stringify(resolveHref(from, named(entry, 'content')[0]?.attributes.src));
    orders.set(target, orders.get(target) ?? orders.size + 1);
    entry.attributes.playOrder = String(orders.get(target));
  }
}
