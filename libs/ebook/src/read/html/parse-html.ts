import { defaultTreeAdapter, type DefaultTreeAdapterTypes as Tree, parse } from 'parse5';
import type { ConversionLimits } from '../../model/limits';
import { ManuscriptError } from '../../model/manuscript-error';
import { tooDeep } from '../../support/xml/parse-xml';
import { type HtmlElement, isElement } from './dom';
import { closeHeadingsIn } from './unclosed-headings';

/** XHTML closes these with a slash, which HTML ignores: `<title/>` would swallow the book. */
const SELF_CLOSED =
  /<(a|b|div|em|h[1-6]|i|iframe|p|script|span|strong|style|textarea|title)((?:\s[^<>]*["'\s])?|\s)\/>/gi;
const ENTITY_DECLARATION = /^[^[]{0,1000}<!DOCTYPE[^[>]{0,500}\[[^\]]{0,10000}?<!ENTITY/i;
const SPARE_ELEMENTS = 1000;

/** Every element of the page in document order, `html` first, parsed as a browser would. */
export function parseHtml(text: string, limits: ConversionLimits): HtmlElement[] {
  if (ENTITY_DECLARATION.test(text)) {
    throw new ManuscriptError('UNSAFE', 'The file declares XML entities, which are not allowed.');
  }
  const document = parse(text.replace(SELF_CLOSED, '<$1$2></$1>'), {
    scriptingEnabled: false,
    treeAdapter: boundedAdapter(limits, text.length + SPARE_ELEMENTS),
  });
  const elements: HtmlElement[] = [];
  const visit = (element: HtmlElement, depth: number): void => {
    if (depth > limits.markupDepth) throw tooDeep(limits);
    elements.push(element);
    closeHeadingsIn(element);
    for (const node of element.childNodes) if (isElement(node)) visit(node, depth + 1);
  };
  for (const root of document.childNodes.filter(isElement)) visit(root, 1);
  return elements;
}

/**
 * The parser's work for each tag grows with the depth, and it repeats unclosed formatting tags
 * in every paragraph, so both must be stopped while it runs.
 */
function boundedAdapter(limits: ConversionLimits, mostElements: number): typeof defaultTreeAdapter {
  let depth = 0;
  let count = 0;
  return {
    ...defaultTreeAdapter,
    onItemPush: () => {
      if (++depth > limits.markupDepth) throw tooDeep(limits);
      if (++count <= mostElements) return;
      throw new ManuscriptError('OVER_LIMIT', 'The manuscript leaves too many HTML tags unclosed.');
    },
    onItemPop: (element) => {
      depth--;
      compactText(element);
    },
  };
}

/** Text is joined word by word, and V8 keeps every piece until something reads the string. */
function compactText({ childNodes }: Tree.ParentNode): void {
  for (const node of childNodes) if ('value' in node) node.value.charCodeAt(0);
}
