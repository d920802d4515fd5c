import type { MathNode } from '../../model/document';

const VARIANTS = /^(normal|bold|bold-italic|script|fraktur|double-struck|sans-serif|monospace)$/;
/** Upright letters make a word, such as "sin", whereas each italic one is a variable. */
const WORDS = /\d+(?:\.\d+)?|[\p{L}\p{M}]+|\s+|\S/gu;
const LETTERS = /\d+(?:\.\d+)?|\p{L}\p{M}*|\s+|\S/gu;
const BRACKET = /^[()[\]{}|]$/;
const TYPESET = new Map([
  ['-', '−'],
  ["'", '′'],
]);

export function node(
  name: string,
  children: MathNode['children'],
  attributes?: MathNode['attributes'],
): MathNode {
  return attributes ? { name, attributes, children } : { name, children };
}

export function row(nodes: MathNode[]): MathNode {
  return nodes.length === 1 ? nodes[0] : node('mrow', nodes);
}

export function operator(sign: string): MathNode {
  return node('mo', [sign]);
}

/** Cuts a run of a formula into numbers, identifiers and operators. */
export function mathTokens(text: string, style: string): MathNode[] {
  if (style === 'text') return text ? [node('mtext', [text.replace(/^ | $/g, '\u00a0')])] : [];
  const variant = VARIANTS.test(style) ? { mathvariant: style } : undefined;
  const tokens = text.match(style === 'normal' ? WORDS : LETTERS) ?? [];
  return tokens.map((token) => {
    if (/^\s/.test(token)) return node('mspace', [], { width: '0.25em' });
    if (/^\d/.test(token)) return node('mn', [token]);
    if (/^[\p{L}∞]/u.test(token)) return node('mi', [token], variant);
    // Word grows only the brackets that were entered as a pair around something.
    if (BRACKET.test(token)) return node('mo', [token], { stretchy: 'false' });
    return operator(TYPESET.get(token) ?? token);
  });
}
