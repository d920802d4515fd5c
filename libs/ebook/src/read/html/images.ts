import { createHash } from 'node:crypto';
import type { InlineImage, SourceImage } from '../../model/document';
import { missingImageText } from '../shared-warnings';
import type { Declarations } from './declarations';
import { attribute, type HtmlElement, parentOf } from './dom';
import type { Page } from './page';

const DATA_URI = /^data:([^,]{0,200}),/i;
const TEXT_WIDTH_PIXELS = 600;
const LEAST_CROP = 0.01;

/** The picture when the page or its archive holds it; otherwise its description. */
export function readImage(element: HtmlElement, page: Page): InlineImage | string {
  const { images, stylesheet } = page;
  const source = attribute(element, 'src')?.trim() ?? '';
  const alt = attribute(element, 'alt') || (attribute(element, 'title') ?? '');
  const header = DATA_URI.exec(source);
  const file = header || source === '' ? undefined : page.surroundings?.find(source);
  if (!header && !file) return missingImageText(source, alt, page.context.warnings);

  const css = stylesheet.declarationsFor(element);
  const parent = parentOf(element);
  const frame = parent && stylesheet.declarationsFor(parent);
  const crop = frame && cropOf(css, frame);
  const key = createHash('sha256')
    .update(`${file?.path ?? source} ${JSON.stringify(crop)}`)
    .digest('base64url');
  if (!images.has(key)) {
    const bytes = file?.read() ?? dataBytes(source, header?.[0] ?? '');
    const name = file?.path ?? (alt.slice(0, 60) || `image ${images.size + 1}`);
    images.set(key, { bytes, name, ...(crop && { crop }) });
  }
  const image: InlineImage = { kind: 'image', image: key, alt };
  if (/^(?:presentation|none)$/.test(attribute(element, 'role') ?? '')) image.decorative = true;
  const width = (crop ? frame : css).get('width') ?? attribute(element, 'width') ?? '';
  const [, amount, unit] = /^([\d.]+) ?(%|px|)$/.exec(width) ?? [];
  const share = Number(amount) / (unit === '%' ? 100 : TEXT_WIDTH_PIXELS);
  if (share > 0) image.widthShare = Math.min(share, 1);
  return image;
}

/** Google Docs exports the whole picture, and shows part of it through a smaller frame. */
function cropOf(picture: Declarations, frame: Declarations): SourceImage['crop'] {
  if (frame.get('overflow') !== 'hidden') return undefined;
  const pixels = (css: Declarations, name: string): number =>
    Number(/^(-?[\d.]+)px$/.exec(css.get(name) ?? '')?.[1]);
  const cuts = (size: string, side: string): number[] => {
    const before = -(pixels(picture, `margin-${side}`) || 0) / pixels(picture, size);
    const after = 1 - before - pixels(frame, size) / pixels(picture, size);
    return [Math.max(before, 0), Math.max(after, 0)];
  };
  const [[left, right], [top, bottom]] = [cuts('width', 'left'), cuts('height', 'top')];
  const valid = left + right < 1 && top + bottom < 1;
  return valid && Math.max(left, right, top, bottom) > LEAST_CROP
    ? { left, top, right, bottom }
    : undefined;
}

function dataBytes(address: string, header: string): Buffer {
  const data = percentDecode(address.slice(header.length));
  return /;base64,$/i.test(header) ? Buffer.from(data.toString('latin1'), 'base64') : data;
}

/** To bytes, which need not be UTF-8. */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  const decode = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(bytes.replace(/%([\da-f]{2})/gi, decode), 'latin1');
}
