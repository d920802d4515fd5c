import { attribute, childElements, type HtmlElement, labelsOf, textContent } from './dom';

const MENU_NAME = /\b(?:nav(?:bar|igation|links)?|menu|breadcrumbs?|pagination|banner|topbar)\b/i;
const PANEL_NAME = /\b(?:side-?bar|drawer)\b/i;
const WRAPPERS = new Set(['nav', 'ul', 'div', 'p', 'header', 'footer']);
const FEWEST_IN_A_ROW = 3;
const OTHER_SITE = /^(?:[a-z]+:|\/\/)/i;

/** Links to a site's other pages lead nowhere in a book. A list of the page's own contents stays. */
export function isSiteMenu(element: HtmlElement): boolean {
  const { tagName, attrs } = element;
  if (!WRAPPERS.has(tagName) || (tagName === 'p' && attrs.length === 0)) return false;
  const names = `${labelsOf(element)} ${attribute(element, 'id') ?? ''}`;
  const isMarked = tagName === 'nav' || attribute(element, 'role') === 'navigation';
  // A panel beside the text does what the reading app's own contents do.
  if (isMarked && PANEL_NAME.test(names)) return true;
  const isNamed = MENU_NAME.test(names);
  if (!isMarked && !isNamed && tagName !== 'header' && tagName !== 'footer') return false;
  const targets = linkTargets(element);
  const leaving = targets.filter((target) => !/#./.test(target));
  if (leaving.length <= targets.length / 2) return false;
  if (isMarked || (isNamed && tagName === 'ul')) return true;
  const isRow = leaving.length >= FEWEST_IN_A_ROW;
  return !hasOwnWords(element) && (isRow || leaving.some((target) => !OTHER_SITE.test(target)));
}

function linkTargets(element: HtmlElement): string[] {
  const target = element.tagName === 'a' ? attribute(element, 'href') : undefined;
  return target === undefined ? childElements(element).flatMap(linkTargets) : [target];
}

/** A heading, or any word outside its links. */
function hasOwnWords(element: HtmlElement): boolean {
  if (element.tagName === 'a') return false;
  return (
    /^h\d$/.test(element.tagName) ||
    element.childNodes.some(
      (node) => node.nodeName === '#text' && /\p{L}/u.test(textContent(node)),
    ) ||
    childElements(element).some(hasOwnWords)
  );
}
