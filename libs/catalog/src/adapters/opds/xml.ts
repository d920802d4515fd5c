/** Markup that `element` made. A plain string is always text. */
export interface Xml {
  markup: string;
}

type Content = Xml | string | undefined | false;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export function element(
  name: string,
  attributes: Record<string, string | undefined>,
  ...content: Content[]
): Xml {
  const written = Object.entries(attributes)
    .map(([attribute, value]) => (value === undefined ? '' : ` ${attribute}="${escape(value)}"`))
    .join('');
  const inside = content
    .map((part) => (typeof part === 'string' ? escape(part) : part ? part.markup : ''))
    .join('');
  return { markup: `<${name}${written}${inside ? `>${inside}</${name}>` : '/>'}` };
}

/** An element of text, or nothing when there is none. */
export function textElement(name: string, text: string | undefined): Xml | undefined {
  return text ? element(name, {}, text) : undefined;
}

export function xmlDocument(root: Xml): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
}

function escape(text: string): string {
  return text.replace(NOT_IN_XML, ' ').replace(/[&<>"]/g, (mark) => ESCAPES[mark]);
}
