import type { Warnings } from '../../model/warnings';
import { warnOfHiddenText } from '../shared-warnings';
import { isHeadingForContents } from './archive-download';
import { attribute, type HtmlElement, isElement, parentOf, textContent } from './dom';
import type { Declarations } from './declarations';
import { isSiteMenu } from './site-menus';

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
const LABEL_WITHIN = 2;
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
  const scripted = elements.some((element) => element.tagName === 'script' || hasHandler(element));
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
  if (isTaskBox(element)) return false;
  if (tagName === 'form' || CONTROLS.has(tagName) || labelsControl(element)) {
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
  if (!hidden || tagName === 'body' || tagName === 'html' || isHeadingForContents(element))
    return false;
  if (/\S/.test(textContent(element))) warnOfHiddenText(warnings);
  return true;
}

/** The box of a checklist. One that runs a script is a control. */
function isTaskBox(element: HtmlElement): boolean {
  return (
    element.tagName === 'input' && attribute(element, 'type') === 'checkbox' && !hasHandler(element)
  );
}

function labelsControl(element: HtmlElement): boolean {
  const id = element.tagName === 'label' ? attribute(element, 'for') : undefined;
  if (!id) return false;
  const siblings = parentOf(element)?.childNodes ?? [];
  const at = siblings.indexOf(element);
  return siblings
    .slice(Math.max(at - LABEL_WITHIN, 0), at + LABEL_WITHIN + 1)
    .some((one) => isElement(one) && attribute(one, 'id') === id && !isTaskBox(one));
}

function hasHandler({ attrs }: HtmlElement): boolean {
  return attrs.some(({ name }) => /^on[a-z]+$/.test(name));
}
