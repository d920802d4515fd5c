import type { Warnings } from '../../model/warnings';
import { warnOfHiddenText } from '../shared-warnings';
import { attribute, childElements, type HtmlElement, textContent } from './dom';
import type { Declarations } from './declarations';

const UNSEEN = new Set([
  'head',
  'title',
  'style',
  'script',
  'template',
  'rp',
  'annotation',
  'annotation-xml',
]);
const CONTROLS = new Set(['input', 'select', 'textarea', 'button', 'datalist']);
const MENU_CLASS = /\bnav(?:bar|igation)?\b/i;
/** The value says whether its content is a fallback that a reader can use. */
const MEDIA = new Map(
  Object.entries({
    object: true,
    applet: true,
    canvas: true,
    iframe: false,
    embed: false,
    video: false,
    audio: false,
  }),
);

/** Looks at every element, since scripts also sit where no text does. */
export function warnOfScripts(elements: HtmlElement[], warnings: Warnings): void {
  const scripted = elements.some(
    ({ tagName, attrs }) =>
      tagName === 'script' || attrs.some(({ name }) => /^on[a-z]+$/.test(name)),
  );
  if (!scripted) return;
  warnings.add(
    'SCRIPT_REMOVED',
    'Scripts and event handlers were removed: a book cannot run them.',
  );
}

/** Whether the element and its content stay out of the book. Reports what a reader would miss. */
export function isOmitted(element: HtmlElement, css: Declarations, warnings: Warnings): boolean {
  const { tagName } = element;
  if (UNSEEN.has(tagName) || isSiteMenu(element)) return true;
  if (tagName === 'del' && attribute(element, 'cite')?.startsWith('mailto:')) {
    warnings.add('TRACKED_CHANGES', 'Tracked changes were accepted: deletions were left out.');
    return true;
  }
  if (tagName === 'input' && attribute(element, 'type') === 'checkbox') return false;
  if (tagName === 'form' || CONTROLS.has(tagName)) {
    warnings.add(
      'FORM_REMOVED',
      "A form's fields and buttons were removed: a book cannot send them.",
    );
    return tagName !== 'form';
  }
  if (MEDIA.has(tagName)) {
    warnings.add(
      'MEDIA_OMITTED',
      `Embedded content (<${tagName}>) was left out. Use a picture or a link instead.`,
    );
    return !MEDIA.get(tagName);
  }
  const hidden = css.get('display') === 'none' || attribute(element, 'hidden') !== undefined;
  // A page that hides all of itself expects a script to show it.
  if (!hidden || tagName === 'body' || tagName === 'html') return false;
  if (/\S/.test(textContent(element))) warnOfHiddenText(warnings);
  return true;
}

/** Links to a site's other pages lead nowhere in a book. A list of the page's own contents stays. */
function isSiteMenu(element: HtmlElement): boolean {
  const isMenu =
    element.tagName === 'nav' ||
    attribute(element, 'role') === 'navigation' ||
    (element.tagName === 'ul' && MENU_CLASS.test(attribute(element, 'class') ?? ''));
  if (!isMenu) return false;
  const targets = linkTargets(element);
  return targets.filter((target) => !/#./.test(target)).length > targets.length / 2;
}

function linkTargets(element: HtmlElement): string[] {
  const target = element.tagName === 'a' ? attribute(element, 'href') : undefined;
  return target === undefined ? childElements(element).flatMap(linkTargets) : [target];
}
