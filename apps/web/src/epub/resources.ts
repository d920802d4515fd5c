import { type FontMask, unmask } from './font-masks';
import { resolve } from './paths';
import type { Publication } from './publication';

/** Stands in for whatever is missing or lies outside the book. */
const NOTHING = 'data:,';
/** Types that no browser treats as a document, even when their URL is opened in a tab. */
const INERT_TYPE = /^(image|audio|video)\/\w+$/;
const CSS_REFERENCE =
  /url\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)|(?<=@import\s*)(?:"([^"]*)"|'([^']*)')/gi;
const NAMESPACE_RULE = /(@namespace[^;]*;)/i;

/** Gives a book's images, fonts and styles addresses in memory. */
export class Resources {
  private readonly urls = new Map<string, string>();

  constructor(
    private readonly book: Publication,
    private readonly fontMasks: Map<string, FontMask>,
  ) {}

  /** The address to use for a reference that stands in the file at `from`. */
  urlOf(reference: string, from: string): string {
    if (/^\s*(#|data:)/i.test(reference)) return reference;
    const { path, id } = resolve(reference, from) ?? {};
    if (!path) return NOTHING;
    if (!this.urls.has(path)) {
      // Set first, so that stylesheets which import each other come to an end.
      this.urls.set(path, NOTHING);
      this.urls.set(path, this.load(path));
    }
    return `${this.urls.get(path)}${id ? `#${encodeURIComponent(id)}` : ''}`;
  }

  /** Points a stylesheet at these addresses, and turns e-readers' CSS into a browser's. */
  css(text: string, from: string): string {
    const relink = (whole: string, ...groups: (string | undefined)[]): string => {
      const reference = groups.slice(0, 5).find(Boolean) ?? '';
      const url = this.urlOf(reference, from);
      return url === reference ? whole : `url("${url}")`;
    };
    return text
      .split(NAMESPACE_RULE)
      .map((part) => (NAMESPACE_RULE.test(part) ? part : part.replace(CSS_REFERENCE, relink)))
      .join('')
      .replace(/(?<=[{;\s]|^)-epub-text-combine\s*:\s*horizontal/g, 'text-combine-upright: all')
      .replace(/(?<=[{;\s]|^)-epub-/g, '')
      .replace(/(?:page-)?break-(before|after)\s*:\s*(?:always|page)/g, 'break-$1: column');
  }

  release(): void {
    this.urls.forEach((url) => URL.revokeObjectURL(url));
  }

  private load(path: string): string {
    const { archive, mediaTypes } = this.book;
    const type = mediaTypes.get(path) ?? '';
    if (archive.sizeOf(path) === undefined) return NOTHING;
    // A blob has the page's origin and a data URL has none, so an SVG opened in a tab gains nothing.
    if (type === 'image/svg+xml') return `data:${type},${encodeURIComponent(archive.text(path))}`;
    if (type === 'text/css' || path.endsWith('.css')) {
      return blobUrl(this.css(archive.text(path), path), 'text/css;charset=utf-8');
    }
    const bytes = archive.bytes(path)!;
    const mask = this.fontMasks.get(path);
    return blobUrl(mask ? unmask(bytes, mask) : bytes, inertType(type));
  }
}

export function inertType(type = ''): string {
  return INERT_TYPE.test(type) ? type : 'application/octet-stream';
}

function blobUrl(content: BlobPart, type: string): string {
  return URL.createObjectURL(new Blob([content], { type }));
}
