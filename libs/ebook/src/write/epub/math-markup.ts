import type { Formula, MathNode } from '../../model/document';
import { escapeAttribute, escapeText, singleLine } from '../../support/xml/escape';

/** The readers have made the nodes valid MathML, with names from its vocabulary alone. */
export function mathMarkup({ nodes, alt, display }: Formula): string {
  const attributes = `alttext="${escapeAttribute(singleLine(alt))}"${display ? ' display="block"' : ''}`;
  return `<math xmlns="http://www.w3.org/1998/Math/MathML" ${attributes}>${nodes.map(nodeMarkup).join('')}</math>`;
}

function nodeMarkup(node: MathNode | string): string {
  if (typeof node === 'string') return escapeText(node);
  const attributes = Object.entries(node.attributes ?? {}).map(
    ([name, value]) => ` ${name}="${escapeAttribute(value)}"`,
  );
  return `<${node.name}${attributes.join('')}>${node.children.map(nodeMarkup).join('')}</${node.name}>`;
}
