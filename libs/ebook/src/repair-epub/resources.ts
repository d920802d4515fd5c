import type { Publication } from './open-publication';
import { type Item, XHTML } from './opf';

const LONGEST_ADDRESS = 120;
const REMOTE_TYPES: [RegExp, string][] = [
  [/\.(?:mp4|m4v|webm)\b/i, 'video/mp4'],
  [/\.woff2\b/i, 'font/woff2'],
  [/\.woff\b/i, 'application/font-woff'],
  [/\.[ot]tf\b/i, 'application/vnd.ms-opentype'],
];

/** Judges what the pages and stylesheets refer to, and remembers it. */
export class Resources {
  readonly used = new Set<string>();
  /** The files that load something from the web, as EPUB 3 allows for sound, video and fonts. */
  readonly remoteUsers = new Set<string>();
  private readonly byLowerCase: Map<string, string>;
  private readonly items: Map<string | undefined, Item>;
  private readonly inSpine: Set<string | undefined>;
  private readonly declaredAddresses: Set<string | undefined>;

  constructor(private readonly book: Publication) {
    const { items, readingOrder } = book.opf;
    this.byLowerCase = new Map(book.files.paths.map((path) => [fold(path), path]));
    this.items = new Map(items.map((item) => [item.path, item]));
    this.inSpine = new Set(readingOrder.map(({ path }) => path));
    this.declaredAddresses = new Set(items.map(({ element }) => element.attributes.href));
  }

  correctPath(path: string): string {
    const { files, warnings } = this.book;
    const actual = files.has(path) ? undefined : this.byLowerCase.get(fold(path));
    if (actual)
      warnings.add('EPUB_LINK', `Links spelt "${actual}" as "${path}". They were corrected.`);
    return actual ?? path;
  }

  exists(from: string, path: string): boolean {
    this.used.add(path);
    if (this.book.files.has(path)) return true;
    this.book.warnings.add(
      'EPUB_MISSING_FILE',
      `"${from}" refers to "${path}", which is not in the EPUB. The reference was removed.`,
    );
    return false;
  }

  /** A link may lead only to a page in the reading order, so a page outside it is put at the end. */
  canBeOpened(from: string, path: string): boolean {
    const { opf, warnings } = this.book;
    const item = this.items.get(path);
    if (this.inSpine.has(path) || path === from) return true;
    if (item?.mediaType !== XHTML) {
      warnings.add(
        'EPUB_LINK',
        `"${from}" linked to "${path}", which is no page. The link was removed.`,
      );
      return false;
    }
    this.inSpine.add(path);
    opf.spine.children.push(opf.create('itemref', { idref: item.id, linear: 'no' }), '\n');
    warnings.add(
      'EPUB_PACKAGE',
      `Links lead to "${path}", so it was added to the end of the reading order.`,
    );
    return true;
  }

  allowsRemote(from: string, href: string, isMediaOrFont: boolean): boolean {
    const { opf, warnings } = this.book;
    const stays = isMediaOrFont && opf.isEpub3;
    const outcome = stays
      ? 'which Kindle and offline readers cannot do'
      : 'which an EPUB may not do. The remote reference was removed';
    warnings.add(
      'EPUB_REMOTE_REFERENCE',
      `"${from}" loads "${href.slice(0, LONGEST_ADDRESS)}" from the web, ${outcome}. Put the file inside the EPUB.`,
    );
    if (!stays) return false;
    this.remoteUsers.add(from);
    if (!this.declaredAddresses.has(href)) {
      this.declaredAddresses.add(href);
      const mediaType = REMOTE_TYPES.find(([name]) => name.test(href))?.[1] ?? 'audio/mpeg';
      opf.manifest.children.push(
        opf.create('item', { id: opf.newId('remote'), href, 'media-type': mediaType }),
        '\n',
      );
    }
    return true;
  }
}

function fold(path: string): string {
  return path.normalize().toLowerCase();
}
