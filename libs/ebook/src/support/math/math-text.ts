import type { MathNode } from '../../model/document';

const INVISIBLE = /[\u2061-\u2064\u200b]/g;
const RELATION = /^[=<>≠≈≡≤≥→⇒⇔∈∝]$/;
const ONE_TERM = /^(?:[\p{L}\p{M}\p{N}.]*|.|\([^()]*\))$/u;
/** Marks over a letter, and the combining characters that say the same in a line of text. */
const ACCENTS = new Map(
  Object.entries({
    '¯‾ˉ\u0304\u0305': '\u0304',
    '^ˆ\u0302': '\u0302',
    '~˜\u0303': '\u0303',
    '˙\u0307': '\u0307',
    '¨\u0308': '\u0308',
    '→\u20d7': '\u20d7',
  }).flatMap(([marks, combining]) => [...marks].map((mark) => [mark, combining] as const)),
);

/** A formula on one line, as it would be typed: `(a+b)/2`, `x^2`, `√(n+1)`. */
export function mathText(nodes: MathNode['children']): string {
  return nodes.map(linear).join('').replace(INVISIBLE, '').replace(/\s+/g, ' ').trim();
}

function linear(node: MathNode | string): string {
  if (typeof node === 'string') return node;
  const parts = node.children.map(linear);
  const term = (index: number): string => grouped(parts[index] ?? '');
  const script = (sign: string, index: number): string => (parts[index] ? sign + term(index) : '');
  switch (node.name) {
    case 'mo':
      return RELATION.test(parts[0] ?? '') ? ` ${parts[0]} ` : parts.join('');
    case 'mspace':
      return ' ';
    case 'mphantom':
      return '';
    case 'mfrac':
      return /^0[a-z]*$/.test(node.attributes?.linethickness ?? '')
        ? parts.join('; ')
        : `${term(0)}/${term(1)}`;
    case 'mover':
      return term(0) + (ACCENTS.get(parts[1]?.trim()) ?? script('^', 1));
    case 'msup':
      return parts[0] + (/^[′″‴]+$/.test(parts[1]) ? parts[1] : script('^', 1));
    case 'msub':
    case 'munder':
      return parts[0] + script('_', 1);
    case 'msubsup':
    case 'munderover':
      return `${parts[0]}${script('_', 1)}${script('^', 2)} `;
    case 'msqrt':
      return `√${grouped(parts.join(''))}`;
    case 'mroot':
      return `${term(0)}^(1/${term(1)})`;
    case 'mtable':
      return parts.join('; ');
    case 'mtr':
      return parts.filter((cell) => cell.trim() !== '').reduce(joinCells, '');
    case 'mmultiscripts':
      return parts.join(' ');
    default:
      return parts.join('');
  }
}

/** The cells of a matrix are a list, but those of aligned equations meet at a sign. */
function joinCells(row: string, cell: string): string {
  return row === '' || RELATION.test(cell.trim()[0]) ? row + cell : `${row}, ${cell}`;
}

function grouped(text: string): string {
  const trimmed = text.replace(INVISIBLE, '').trim();
  return ONE_TERM.test(trimmed) ? trimmed : `(${trimmed})`;
}
