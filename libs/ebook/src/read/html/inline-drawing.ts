import { serializeOuter } from 'parse5';
import type { InlineImage } from '../../model/document';
import { attribute, childElements, type HtmlElement, textContent } from './dom';
import type { Page } from './page';

const NAMESPACES = {
  xmlns: 'http://www.w3.org/2000/svg',
  'xmlns:xlink': 'http://www.w3.org/1999/xlink',
};

/** An `<svg>` in the page, as a picture. Undefined for an icon that says nothing, or a stock of shapes. */
export function readInlineDrawing(svg: HtmlElement, { images }: Page): InlineImage | undefined {
  const draws = childElements(svg).some(
    ({ tagName }) => !/^(?:defs|symbol|title|desc|use)$/.test(tagName),
  );
  if (!draws || attribute(svg, 'aria-hidden') === 'true') return undefined;
  const markup = serializeOuter(svg).replaceAll('&nbsp;', '\u00a0');
  const opening = markup.slice(0, markup.indexOf('>'));
  const declared = Object.entries(NAMESPACES)
    .filter(([name]) => !opening.includes(` ${name}=`))
    .map(([name, address]) => ` ${name}="${address}"`);
  const [title] = childElements(svg, 'title');
  const alt = (title ? textContent(title) : (attribute(svg, 'aria-label') ?? '')).trim();
  const name = `drawing ${images.size + 1}`;
  images.set(name, {
    bytes: Buffer.from(`<svg${declared.join('')}${markup.slice('<svg'.length)}`),
    name,
  });
  return { kind: 'image', image: name, alt };
}
