import { parseMarkup } from './markup';
import type { Publication } from './publication';
import type { Resources } from './resources';

export interface Size {
  width: number;
  height: number;
}

export interface SectionPage {
  root: Element;
  /** The size that a fixed-layout page was drawn for. */
  viewport?: Size;
}

const XHTML = 'http://www.w3.org/1999/xhtml';
const EMPTY_PAGE = `<html xmlns="${XHTML}"><head/><body/></html>`;
/** Not all of these obey a content security policy: a preconnect or a refresh does not. */
const ACTIVE_ELEMENTS =
  'script, iframe, frame, embed, base, meta, link:not([rel~="stylesheet" i]), link[rel*="pre" i]';
const DROPPED_ATTRIBUTE = /^(on.*|srcset|ping|target|download|autofocus|autoplay|loading)$/i;
const FILE_ATTRIBUTE = /^(src|href|poster|background)$/i;

/**
 * One file of the spine, with nothing active left in it and its references pointing into memory.
 * The parser must be the book frame's own, or the page's policy would drop the inline styles.
 */
export function prepareSection(
  book: Publication,
  path: string,
  resources: Resources,
  parser: DOMParser,
): SectionPage {
  const page = asHtmlPage(book, path, parser);
  const viewport = viewportOf(page);
  page.querySelectorAll(ACTIVE_ELEMENTS).forEach((element) => element.remove());
  page.querySelectorAll('object').forEach(showAsImage);
  for (const element of page.querySelectorAll('*')) relink(element, path, resources);
  const root = page.documentElement;
  root.lang ||= root.getAttribute('xml:lang') ?? book.language;
  return { root, viewport };
}

/** A spine may also list a bare picture or an SVG drawing. */
function asHtmlPage(
  { archive, mediaTypes }: Publication,
  path: string,
  parser: DOMParser,
): Document {
  const page = parseMarkup(EMPTY_PAGE, parser);
  if (/^image\/(?!svg)/.test(mediaTypes.get(path) ?? '')) {
    const picture = page.body.appendChild(page.createElementNS(XHTML, 'img'));
    picture.setAttribute('src', encodeURIComponent(path.split('/').at(-1)!));
    return page;
  }
  const content = parseMarkup(archive.text(path), parser);
  if (content.head && content.body) return content;
  page.body.append(content.body ?? content.documentElement);
  return page;
}

function viewportOf(page: Document): Size | undefined {
  const stated = page.querySelector('meta[name="viewport"]')?.getAttribute('content') ?? '';
  const viewBox = page.querySelector('svg')?.getAttribute('viewBox') ?? '';
  const [, , boxWidth, boxHeight] = viewBox.trim().split(/[\s,]+/);
  const width = Number(/width\s*=\s*([\d.]+)/.exec(stated)?.[1] ?? boxWidth);
  const height = Number(/height\s*=\s*([\d.]+)/.exec(stated)?.[1] ?? boxHeight);
  return width > 0 && height > 0 ? { width, height } : undefined;
}

function showAsImage(object: Element): void {
  if (!object.getAttribute('type')?.startsWith('image/')) {
    return object.replaceWith(...object.childNodes);
  }
  const image = object.ownerDocument.createElementNS(XHTML, 'img');
  image.setAttribute('src', object.getAttribute('data') ?? '');
  image.setAttribute('alt', object.textContent.trim());
  object.replaceWith(image);
}

function relink(element: Element, path: string, resources: Resources): void {
  if (element.localName === 'style') element.textContent = resources.css(element.textContent, path);
  const isLink = element.matches('a, area');
  for (const attribute of [...element.attributes]) {
    const { localName: name, value } = attribute;
    if (DROPPED_ATTRIBUTE.test(name)) element.removeAttributeNode(attribute);
    else if (name === 'style') attribute.value = resources.css(value, path);
    else if (isLink && name === 'href') disarmLink(element, attribute);
    else if (FILE_ATTRIBUTE.test(name)) attribute.value = resources.urlOf(value, path);
  }
}

/** The reader follows links itself. Left to the browser, one leads nowhere. */
function disarmLink(link: Element, href: Attr): void {
  link.setAttribute('data-href', href.value);
  href.value = '#';
}
