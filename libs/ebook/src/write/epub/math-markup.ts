import type { Formula, MathNode } from '../../model/document';
import { escapeAttribute, escapeText, singleLine } from '../../support/xml/escape';

type Child = MathNode | string;

const TOKENS = new Set(['mi', 'mn', 'mo', 'mtext', 'ms']);
const ROWS = new Set(['mrow', 'msqrt', 'mstyle', 'mpadded', 'mphantom', 'menclose', 'merror']);
const ARGUMENT_COUNTS = new Map(
  Object.entries({
    mfrac: 2,
    mroot: 2,
    msub: 2,
    msup: 2,
    munder: 2,
    mover: 2,
    msubsup: 3,
    munderover: 3,
  }),
);

const FLAG = /^(true|false)$/;
const LENGTH = /^-?(\d{1,4}(\.\d{1,8})?|\.\d{1,8})(em|ex|px|pt|%)?$/;
const SIDES = /^(left|center|right)( (left|center|right))*$/;
const LINES = /^(none|solid|dashed)( (none|solid|dashed))*$/;
const VARIANT =
  /^(normal|italic|bold(-italic|-script|-fraktur)?|double-struck|script|fraktur|sans-serif|monospace)$/;

/** The attributes that are kept, each with the elements and values that MathML 3 allows it. */
const ATTRIBUTES = new Map<string, [elements: RegExp, values: RegExp]>([
  ['mathvariant', [/^m(i|n|o|s|text|style)$/, VARIANT]],
  ['displaystyle', [/^m(style|table)$/, FLAG]],
  ['scriptlevel', [/^mstyle$/, /^[+-]?\d$/]],
  ['form', [/^mo$/, /^(pre|in|post)fix$/]],
  ['fence', [/^mo$/, FLAG]],
  ['separator', [/^mo$/, FLAG]],
  ['stretchy', [/^mo$/, FLAG]],
  ['symmetric', [/^mo$/, FLAG]],
  ['largeop', [/^mo$/, FLAG]],
  ['movablelimits', [/^mo$/, FLAG]],
  ['lspace', [/^mo$/, LENGTH]],
  ['rspace', [/^mo$/, LENGTH]],
  ['minsize', [/^mo$/, LENGTH]],
  ['maxsize', [/^mo$/, LENGTH]],
  ['accent', [/^m(o|over|underover)$/, FLAG]],
  ['accentunder', [/^munder(over)?$/, FLAG]],
  ['linethickness', [/^mfrac$/, LENGTH]],
  ['bevelled', [/^mfrac$/, FLAG]],
  ['width', [/^mspace$/, LENGTH]],
  ['notation', [/^menclose$/, /^[a-z ]+$/]],
  ['columnalign', [/^mt(able|r)$/, SIDES]],
  ['columnlines', [/^mtable$/, LINES]],
  ['rowlines', [/^mtable$/, LINES]],
]);

/** Valid MathML whatever the nodes are: an element that is unknown or malformed becomes a row. */
export function mathMarkup({ nodes, alt, display }: Formula): string {
  const attributes = `alttext="${escapeAttribute(singleLine(alt))}"${display ? ' display="block"' : ''}`;
  const content = row(nodes) || row([alt]);
  return `<math xmlns="http://www.w3.org/1998/Math/MathML" ${attributes}>${content}</math>`;
}

function row(children: Child[]): string {
  return expressions(children).map(expression).join('');
}

function expressions(children: Child[]): MathNode[] {
  return children.flatMap((child) => {
    if (typeof child !== 'string') return child.name.startsWith('annotation') ? [] : child;
    return child.trim() ? { name: 'mtext', children: [child] } : [];
  });
}

function expression(node: MathNode): string {
  const { name, children } = node;
  if (name === 'mspace') return element(node, '');
  if (TOKENS.has(name)) {
    // Converters wrap a whole expression in an operator to give it an operator's spacing.
    const isText = children.every((child) => typeof child === 'string');
    if (isText) return element(node, escapeText(children.join('')));
  }
  if (name === 'mtable') return element(node, expressions(children).map(tableRow).join(''));
  if (name === 'mmultiscripts' && hasPairedScripts(node)) {
    return element(node, expressions(children).map(script).join(''));
  }
  const isSound = ROWS.has(name) || ARGUMENT_COUNTS.get(name) === expressions(children).length;
  return isSound ? element(node, row(children)) : `<mrow>${row(children)}</mrow>`;
}

function tableRow(node: MathNode): string {
  if (node.name !== 'mtr') return `<mtr>${tableCell(node)}</mtr>`;
  return element(node, expressions(node.children).map(tableCell).join(''));
}

function tableCell(node: MathNode): string {
  const side = node.attributes?.columnalign ?? '';
  const alignment = /^(left|right)$/.test(side) ? ` columnalign="${side}"` : '';
  return `<mtd${alignment}>${row(node.name === 'mtd' ? node.children : [node])}</mtd>`;
}

/** A base, pairs of scripts, and optionally `mprescripts` and further pairs. */
function hasPairedScripts({ children }: MathNode): boolean {
  const shape = expressions(children).map(({ name }) => (name === 'mprescripts' ? '|' : 'x'));
  return /^x(xx)*(\|(xx)*)?$/.test(shape.join(''));
}

function script(node: MathNode, position: number): string {
  const isMarker = position > 0 && (node.name === 'none' || node.name === 'mprescripts');
  return isMarker ? `<${node.name}/>` : expression(node);
}

function element({ name, attributes = {} }: MathNode, content: string): string {
  const kept = Object.entries(attributes).map(([attribute, value]) => {
    const [elements, values] = ATTRIBUTES.get(attribute) ?? [];
    return elements?.test(name) && values?.test(value) ? ` ${attribute}="${value}"` : '';
  });
  return `<${name}${kept.join('')}>${content}</${name}>`;
}
