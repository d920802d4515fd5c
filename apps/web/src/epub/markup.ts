const EPUB_NAMESPACE = 'http://www.idpf.org/2007/ops';

/** Parses XHTML, or as HTML if it is not well-formed. */
export function parseMarkup(text: string, parser: DOMParser): Document {
  const strict = parser.parseFromString(text, 'application/xhtml+xml');
  if (!strict.querySelector('parsererror')) return strict;
  // To HTML, an empty <title/> or <script/> is an opening tag that swallows the page.
  const closed = text.replace(/<(title|script|style|a|div|span|p)(\s[^<>]*)?\/>/g, '<$1$2></$1>');
  return parser.parseFromString(closed, 'text/html');
}

/** Whether the element's `epub:type` or ARIA role gives it this meaning. */
export function hasMeaning(element: Element, meaning: string): boolean {
  const type = element.getAttributeNS(EPUB_NAMESPACE, 'type') ?? element.getAttribute('epub:type');
  return !!type?.split(/\s+/).includes(meaning) || element.matches(`[role="doc-${meaning}"]`);
}
