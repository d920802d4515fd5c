import type { XmlElement, XmlNode } from '../../support/xml/xml-element';
import { isForeign, type PageEdit } from './page-edit';
import { XHTML_NAMESPACE } from './vocabulary';

const NAMESPACES = new Map(
  Object.entries({
    epub: 'http://www.idpf.org/2007/ops',
    math: 'http://www.w3.org/1998/Math/MathML',
    svg: 'http://www.w3.org/2000/svg',
    xlink: 'http://www.w3.org/1999/xlink',
  }),
);
const ATTRIBUTE_NAME = /^(?:[a-z_][\w.-]*:)?[a-z_][\w.-]*$/i;
const VOCABULARIES = new Map(
  Object.entries({
    z3998: 'http://www.daisy.org/z3998/2012/vocab/structure/',
    se: 'https://standardebooks.org/vocab/1.0',
  }),
);

type Scope = ReadonlyMap<string, string | undefined>;

/**
 * Leaves XHTML's elements in lower case and without a prefix, and every other prefix declared.
 * Of a word processor's own elements, such as `o:p`, only the content stays.
 */
export function repairNames(root: XmlElement, edit: PageEdit): void {
  const note = (): void => void edit.made.add('elements');
  const visit = (element: XmlElement, outer: Scope, inForeign: boolean): XmlNode[] => {
    const { attributes } = element;
    const declared = Object.entries(attributes).filter(([key]) => key.startsWith('xmlns:'));
    const scope = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
    const namespaceOf = (prefix: string): string | undefined => {
      const key = `xmlns:${prefix}`;
      if (scope.has(key) || !NAMESPACES.has(prefix)) return scope.get(key);
      note();
      return (root.attributes[key] = NAMESPACES.get(prefix));
    };
    for (const key of Object.keys(attributes)) {
      const prefix = prefixOf(key);
      if (ATTRIBUTE_NAME.test(key) && (!prefix || prefix.startsWith('xml') || namespaceOf(prefix)))
        continue;
      delete attributes[key];
      edit.made.add('attributes');
    }
    if (attributes['epub:type']?.includes(':')) declareVocabularies(element, root, edit);

    const prefix = prefixOf(element.name);
    const namespace = prefix ? namespaceOf(prefix) : (attributes.xmlns ?? XHTML_NAMESPACE);
    const plain = element.name.slice(prefix ? prefix.length + 1 : 0).toLowerCase();
    const isStray =
      !!prefix &&
      !inForeign &&
      namespace !== XHTML_NAMESPACE &&
      ![...NAMESPACES.values()].includes(namespace ?? '');
    if (!inForeign && (!prefix || namespace === XHTML_NAMESPACE)) {
      const wanted = plain === 'svg' || plain === 'math' ? NAMESPACES.get(plain) : XHTML_NAMESPACE;
      if (element.name !== plain || namespace !== wanted) note();
      if (namespace !== wanted) attributes.xmlns = wanted;
      element.name = plain;
    }
    const holdsForeign = inForeign || (isForeign(element) && !isStray);
    element.children = element.children.flatMap((node) =>
      typeof node === 'string' ? node : visit(node, scope, holdsForeign),
    );
    if (!isStray && (!prefix || namespace)) return [element];
    note();
    return element.children;
  };
  visit(root, new Map(), false);
}

function prefixOf(name: string): string | undefined {
  return name.includes(':') ? name.slice(0, name.indexOf(':')) : undefined;
}

/** A term such as `z3998:poem` needs its vocabulary named on the root. */
function declareVocabularies({ attributes }: XmlElement, root: XmlElement, edit: PageEdit): void {
  const terms = attributes['epub:type']?.trim().split(/\s+/) ?? [];
  const kept = terms.filter((term) => {
    const prefix = prefixOf(term);
    const declared = root.attributes['epub:prefix'] ?? '';
    if (!prefix || /^(?:msv|prism)$/.test(prefix) || declared.includes(`${prefix}:`)) return true;
    edit.made.add('attributes');
    if (!VOCABULARIES.has(prefix)) return false;
    root.attributes['xmlns:epub'] = NAMESPACES.get('epub');
    root.attributes['epub:prefix'] = `${declared} ${prefix}: ${VOCABULARIES.get(prefix)}`.trim();
    return true;
  });
  if (kept.length < terms.length) attributes['epub:type'] = kept.join(' ') || undefined;
}
