import {
  BLOCK_TAGS,
  type HtmlElement,
  type HtmlNode,
  isElement,
  isHeading,
  textContent,
} from './dom';

/** A heading may be typed as a few short paragraphs. */
const LONGEST_HEADING = 200;

/** A heading with a mistyped end tag holds all the paragraphs after it. This moves them out. */
export function closeHeadingsIn(parent: HtmlElement): void {
  if (!parent.childNodes.some(isUnclosed)) return;
  parent.childNodes = parent.childNodes.flatMap((node) => {
    if (!isUnclosed(node)) return node;
    const text = node.childNodes.splice(node.childNodes.findIndex(isBlock));
    for (const moved of text) moved.parentNode = parent;
    return [node, ...text];
  });
}

function isUnclosed(node: HtmlNode): node is HtmlElement {
  return (
    isElement(node) &&
    isHeading(node) &&
    node.childNodes.some(isBlock) &&
    textContent(node).replace(/\s+/g, ' ').length > LONGEST_HEADING
  );
}

function isBlock(node: HtmlNode): boolean {
  return isElement(node) && BLOCK_TAGS.has(node.tagName);
}
