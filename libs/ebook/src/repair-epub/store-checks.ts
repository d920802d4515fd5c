import { readHeader } from '../support/images/decode';
import type { XmlElement } from '../support/xml/xml-element';
import type { Publication } from './open-publication';
import { XHTML } from './opf';
import type { Page } from './pages';
import { elementsOf, localName } from './xml-file';

/** Apple's limit for a picture inside a book, and Amazon's. */
const MOST_PIXELS = 5_600_000;
const MOST_BYTES = 5 * 1024 * 1024;
const CORE_IMAGE = /^image\/(?:jpeg|png|gif|svg\+xml)$/;

/** Warns of scripts, and has the manifest say just which pages have scripts, drawings or formulas. */
export function declareFeatures(
  pages: Map<string, Page>,
  remoteUsers: ReadonlySet<string>,
  { opf, warnings }: Publication,
): void {
  for (const { element, path = '', mediaType } of opf.items) {
    const page = mediaType === XHTML ? pages.get(path) : undefined;
    const elements = page ? elementsOf(page.root) : [];
    const has = (name: string): boolean => elements.some((one) => localName(one) === name);
    const isScripted = elements.some(runsScript);
    if (isScripted) {
      warnings.add(
        'EPUB_SCRIPT',
        `"${path}" has a script, which Kindle and most readers do not run. Check that no text depends on it.`,
      );
    }
    if (!opf.isEpub3 || (!page && mediaType !== 'text/css')) continue;
    const features = new Map(
      Object.entries({
        scripted: isScripted || has('form'),
        svg: has('svg'),
        mathml: has('math'),
        switch: elements.some(({ name }) => name === 'epub:switch'),
        'remote-resources': remoteUsers.has(path),
      }),
    );
    const stated = element.attributes.properties?.match(/\S+/g) ?? [];
    // A script may fetch from the web, and a page may draw an SVG file.
    const mayHold = (name: string): boolean =>
      features.get(name) !== false ||
      (name === 'remote-resources' && isScripted) ||
      (name === 'svg' &&
        elements.some(({ attributes }) => /\.svg$/i.test(attributes.src ?? attributes.data ?? '')));
    const wanted = new Set([
      ...stated.filter(mayHold),
      ...[...features.keys()].filter((name) => features.get(name)),
    ]);
    if (wanted.size === stated.length && stated.every((name) => wanted.has(name))) continue;
    element.attributes.properties = [...wanted].join(' ') || undefined;
    warnings.add(
      'EPUB_MANIFEST',
      'The list of files now says which pages have scripts, drawings, formulas or remote files.',
    );
  }
}

function runsScript(element: XmlElement): boolean {
  const { attributes } = element;
  if (localName(element) === 'script') return /script|^module$/i.test(attributes.type ?? 'script');
  return Object.keys(attributes).some(
    (key) => key.startsWith('on') && attributes[key] !== undefined,
  );
}

/** Warns of the pictures that a store or a validator would refuse. */
export async function checkPictures(
  used: ReadonlySet<string>,
  { opf, files, limits, warnings }: Publication,
): Promise<void> {
  const coverId = opf.metas('cover')[0]?.attributes.content;
  for (const { id, path, mediaType, element } of opf.items) {
    if (!path || !mediaType.startsWith('image/') || mediaType.includes('svg')) continue;
    const bytes = files.read(path);
    const header = await readHeader(bytes, path, { ...limits, imagePixels: Infinity });
    const isCore = CORE_IMAGE.test(mediaType);
    if (isCore ? !header : used.has(path) && !element.attributes.fallback) {
      const fault = isCore
        ? 'is damaged'
        : `is of a kind (${mediaType}) that many readers cannot show`;
      warnings.add(
        'EPUB_FAULT_REMAINS',
        `The picture "${path}" ${fault}. Replace it with a JPEG or PNG.`,
      );
    }
    if (!header || id === coverId) continue;
    const { width, height } = header;
    if (width * height <= MOST_PIXELS && bytes.length <= MOST_BYTES) continue;
    warnings.add(
      'EPUB_LARGE_IMAGE',
      `The image "${path}" is ${width} × ${height} pixels and ${(bytes.length / 2 ** 20).toFixed(1)} MB. Stores refuse one that is larger than 5.6 megapixels or 5 MB: make it smaller.`,
    );
  }
}
