import type { ConversionLimits } from '../../model/limits';
import { type HtmlElement, isElement } from '../../read/html/dom';
import { parseHtml } from '../../read/html/parse-html';
import { escapeText } from '../../support/xml/escape';
import type { XmlElement, XmlNode } from '../../support/xml/xml-element';

const CHARACTER_DATA = /<(script|style)\b[^]*?(?:<\/\1>|\/>|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/gi;

/** Reads a page that is not XML as a browser would. */
export function parseAsHtml(source: string, limits: ConversionLimits): XmlElement {
  // To HTML a CDATA section is a comment, and its words would be lost.
  const html = source.replace(CHARACTER_DATA, (whole, _tag, data?: string) =>
    data === undefined ? whole : escapeText(data),
  );
  return toXml(parseHtml(html, limits)[0]);
}

function toXml({ tagName, attrs, childNodes }: HtmlElement): XmlElement {
  return {
    name: /^[a-z][\w.:-]*$/i.test(tagName) ? tagName : 'span',
    attributes: Object.fromEntries(
      attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    ),
    children: childNodes.flatMap((node): XmlNode[] =>
      isElement(node) ? [toXml(node)] : 'value' in node ? [node.value] : [],
    ),
  };
}
