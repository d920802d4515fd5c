import { attribute, type HtmlElement, isElement, labelsOf, parentOf } from './dom';

const WORD_COMMENT = /\b(?:msocom(?:anchor|txt|off)|MsoComment(?:Reference|Text))\b/;

/** The comments that Google Docs and Word write at the foot of a page, and the marks that cite them. */
export function findMarginComments(elements: HtmlElement[]): Set<HtmlElement> {
  const comments = new Set<HtmlElement>();
  for (const element of elements) {
    if (element.attrs.length === 0) continue;
    const href = element.tagName === 'a' ? (attribute(element, 'href') ?? '') : '';
    if (/^#cmnt_ref\d+$/.test(href)) comments.add(commentAround(element));
    else if (/^#cmnt\d+$/.test(href) || WORD_COMMENT.test(labelsOf(element))) comments.add(element);
  }
  return comments;
}

/** A comment of several paragraphs has a `<div>` of its own, which the link back opens. */
function commentAround(link: HtmlElement): HtmlElement {
  let block = link;
  while (block.tagName !== 'p' && block.tagName !== 'div') {
    const parent = parentOf(block);
    if (!parent) return link;
    block = parent;
  }
  const box = block.tagName === 'p' ? parentOf(block) : undefined;
  return box?.tagName === 'div' && box.childNodes.find(isElement) === block ? box : block;
}
