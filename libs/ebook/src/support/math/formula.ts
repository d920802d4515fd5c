import type { Formula, MathNode } from '../../model/document';
import { mathText } from './math-text';
import { ARITIES, isAllowedAttribute, ROWS, TOKENS } from './vocabulary';

/** MathML as a file has it. Both an XmlElement and a MathNode are one. */
export interface MathSource {
  name: string;
  attributes?: Record<string, string | undefined>;
  children: (MathSource | string)[];
}

const UNSEEN = new Set(['annotation', 'annotation-xml', 'script', 'style', 'mprescripts', 'none']);

/**
 * Makes a `<math>` element valid Presentation MathML that holds no link, script or style, and
 * describes it. Undefined if it shows nothing.
 */
export function toFormula(math: MathSource, display?: boolean): Formula | undefined {
  const nodes = expressions(math);
  const text = mathText(nodes);
  if (text === '') return undefined;
  const { alttext, display: setting } = math.attributes ?? {};
  return {
    kind: 'math',
    nodes,
    alt: alttext?.trim() || text,
    display: display ?? setting === 'block',
  };
}

function expressions({ children }: MathSource): MathNode[] {
  return children.flatMap((child) => {
    if (typeof child !== 'string') return UNSEEN.has(nameOf(child)) ? [] : [expression(child)];
    return child.trim() === '' ? [] : [token('mtext', child)];
  });
}

function expression(source: MathSource): MathNode {
  const name = nameOf(source);
  if (TOKENS.has(name)) return tokenOrRow(source);
  if (ROWS.has(name)) return rebuilt(source, expressions(source));
  const arity = ARITIES.get(name);
  if (arity) return rebuilt(source, exactly(arity, expressions(source)));
  switch (name) {
    case 'mspace':
      return rebuilt(source, []);
    case 'mtable':
      return rebuilt(source, elementsOf(source).map(tableRow));
    case 'mmultiscripts':
      return multiscripts(source);
    case 'mfenced':
      return fenced(source);
    case 'maction':
      return row(expressions(source).slice(0, 1));
    default:
      return row(expressions(source));
  }
}

/** Generators put whole expressions inside an operator, which the schema forbids. */
function tokenOrRow(source: MathSource): MathNode {
  const inner = elementsOf(source).map(nameOf);
  if (inner.some((name) => name.startsWith('m'))) return row(expressions(source));
  return rebuilt(source, token('mtext', textOf(source)).children);
}

function tableRow(source: MathSource): MathNode {
  if (!/^m(?:labeled)?tr$/.test(nameOf(source))) {
    return { name: 'mtr', children: [tableCell(source)] };
  }
  const cells = elementsOf(source).map(tableCell);
  // Few reading systems know a labelled row, whose first cell is the equation's number.
  if (nameOf(source) === 'mlabeledtr') cells.push(...cells.splice(0, 1));
  return rebuilt({ ...source, name: 'mtr' }, cells);
}

function tableCell(source: MathSource): MathNode {
  if (nameOf(source) !== 'mtd') return { name: 'mtd', children: [expression(source)] };
  const side = /\btml-(left|right)\b/.exec(source.attributes?.class ?? '')?.[1];
  const attributes = { columnalign: side, ...source.attributes };
  return rebuilt({ ...source, attributes }, expressions(source));
}

/** A base, then pairs of scripts, then after `mprescripts` the pairs that stand before it. */
function multiscripts(source: MathSource): MathNode {
  const [base, ...scripts] = elementsOf(source);
  const pairs = (list: MathSource[]): MathNode[] =>
    exactly(list.length + (list.length % 2), list.map(expression));
  const split = scripts.findIndex((script) => nameOf(script) === 'mprescripts');
  const after = pairs(split < 0 ? scripts : scripts.slice(0, split));
  const before =
    split < 0 ? [] : [{ name: 'mprescripts', children: [] }, ...pairs(scripts.slice(split + 1))];
  return rebuilt(source, [base ? expression(base) : row([]), ...after, ...before]);
}

/** Browsers have dropped `mfenced`. */
function fenced(source: MathSource): MathNode {
  const { open = '(', close = ')', separators = ',' } = source.attributes ?? {};
  const marks = [...separators.replace(/\s/g, '')];
  const inside = expressions(source).flatMap((node, index) =>
    index === 0 || marks.length === 0
      ? [node]
      : [token('mo', marks[Math.min(index, marks.length) - 1]), node],
  );
  return row([token('mo', open), ...inside, token('mo', close)]);
}

function exactly(count: number, nodes: MathNode[]): MathNode[] {
  if (nodes.length > count) return [...nodes.slice(0, count - 1), row(nodes.slice(count - 1))];
  return Array.from({ length: count }, (_, index) => nodes[index] ?? row([]));
}

function rebuilt(source: MathSource, children: MathNode['children']): MathNode {
  const name = nameOf(source);
  const allowed = Object.entries(source.attributes ?? {})
    .map(([key, value = '']): [string, string] => [localName(key), value.trim()])
    .filter(([key, value]) => isAllowedAttribute(name, key, value));
  return { name, ...(allowed.length > 0 && { attributes: Object.fromEntries(allowed) }), children };
}

function row(children: MathNode[]): MathNode {
  return children.length === 1 ? children[0] : { name: 'mrow', children };
}

function token(name: string, text: string): MathNode {
  return { name, children: [text.replace(/[ \t\r\n]+/g, ' ')] };
}

function elementsOf({ children }: MathSource): MathSource[] {
  return children.filter((child) => typeof child !== 'string');
}

function textOf(node: MathSource | string): string {
  if (typeof node === 'string') return node;
  return UNSEEN.has(nameOf(node)) ? '' : node.children.map(textOf).join('');
}

function nameOf({ name }: MathSource): string {
  return localName(name);
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
