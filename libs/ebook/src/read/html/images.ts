import { createHash } from 'node:crypto';
import type { InlineImage } from '../../model/document';
import { missingImageText } from '../shared-warnings';
import { attribute, type HtmlElement } from './dom';
import type { Page } from './page';

const DATA_URI = /^data:([^,]{0,200}),/i;
const TEXT_WIDTH_PIXELS = 600;

/** The picture when the page holds it in a `data:` address; otherwise its description. */
export function readImage(element: HtmlElement, { images, warnings }: Page): InlineImage | string {
  const source = attribute(element, 'src')?.trim() ?? '';
  const alt = attribute(element, 'alt') ?? attribute(element, 'title') ?? '';
  const header = DATA_URI.exec(source);
  if (!header) return missingImageText(source, alt, warnings);

  const key = createHash('sha256').update(source).digest('base64url');
  if (!images.has(key)) {
    const data = percentDecode(source.slice(header[0].length));
    const bytes = /;base64$/i.test(header[1])
      ? Buffer.from(data.toString('latin1'), 'base64')
      : data;
    images.set(key, { bytes, name: alt.slice(0, 60) || `image ${images.size + 1}` });
  }
  const image: InlineImage = { kind: 'image', image: key, alt };
  const width = attribute(element, 'width') ?? '';
  const share = Number.parseFloat(width) / (width.endsWith('%') ? 100 : TEXT_WIDTH_PIXELS);
  if (share > 0) image.widthShare = Math.min(share, 1);
  return image;
}

/** To bytes, which need not be UTF-8. */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text).toString('latin1');
  const decode = (_: string, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(bytes.replace(/%([\da-f]{2})/gi, decode), 'latin1');
}
