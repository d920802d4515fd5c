import { isRightToLeft } from '../../support/language/direction';
import type { Conversion, EncodedImage } from '../../model/conversion';
import type { ThemeName } from '../../model/design';
import type { BookDocument, BookMetadata } from '../../model/document';
import type { Warnings } from '../../model/warnings';
import { themeNamed } from '../../themes/themes';
import { ownCopyrightPage, withImprint } from '../imprint';
import { deflatedOnce } from './deflated-once';
import { fixedWords } from './fixed-words';
import { copyrightPage, coverPage, titlePage } from './front-pages';
import { Links } from './links';
import { contentsNav, type Landmark, landmarksNav, ncxFile, pageListNav } from './navigation';
import { Notes } from './notes';
import {
  containerFile,
  COVER_IMAGE_ID,
  type ManifestItem,
  NCX_ID,
  packageFile,
} from './package-document';
import type { OutlineEntry } from './pages';
import type { BookImage, RenderContext } from './render-context';
import { stylesheet } from './stylesheet';
import { writeBody, type WrittenBody } from './write-body';
import { STYLESHEET_FILE, type XhtmlPage, xhtmlTemplate } from './xhtml';
import { ZipWriter } from '../../support/zip/zip-writer';

export interface Book {
  document: BookDocument;
  metadata: BookMetadata;
  identifier: string;
  modifiedAt: Date;
  theme?: ThemeName;
  /** The metadata as the title and copyright pages show it, where that differs. */
  displayed?: BookMetadata;
  /** By the document's keys. Keys may share one image. */
  images: ReadonlyMap<string, EncodedImage>;
  /** Called once the text is written, so that the cover is made while zlib's threads work. */
  makeCover: () => Promise<EncodedImage>;
}

type WrittenBook = Pick<Conversion, 'epub' | 'cover'>;

const FOLDER = 'EPUB';
const XHTML = 'application/xhtml+xml';
/** A longer contents list stays in the reader's menu, but is too large to be a page. */
const MAX_CONTENTS_PAGE_BYTES = 250_000;

export function imageExtension({ mediaType }: EncodedImage): string {
  return mediaType === 'image/png' ? 'png' : 'jpg';
}

/** Writes any document as a valid EPUB 3. */
export function writeEpub(book: Book, warnings: Warnings): Promise<WrittenBook> {
  return new EpubWriter(book, warnings).write();
}

class EpubWriter {
  private readonly zip: ZipWriter;
  private readonly manifest: ManifestItem[] = [];
  private readonly spine: string[] = [];
  private readonly landmarks: Landmark[] = [];
  private readonly displayed: BookMetadata;
  private readonly toXhtml: (page: XhtmlPage) => string;

  constructor(
    private readonly book: Book,
    private readonly warnings: Warnings,
  ) {
    this.zip = new ZipWriter(book.modifiedAt);
    this.toXhtml = xhtmlTemplate(book.metadata.language);
    this.displayed = book.displayed ?? book.metadata;
  }

  async write(): Promise<WrittenBook> {
    const { book, zip, manifest, landmarks } = this;
    const { metadata } = book;
    const document = withImprint(book.document, this.displayed);
    zip.copy('META-INF/container.xml', deflatedOnce(containerFile(`${FOLDER}/package.opf`)));
    const context: RenderContext = {
      links: new Links(document),
      notes: new Notes(document.notes),
      images: this.addImages(),
      rightToLeft: isRightToLeft(metadata.language),
      theme: themeNamed(book.theme),
      headingLevel: 0,
      openingLevel: 0,
      features: new Set(),
      counts: { paragraph: 0, code: 0 },
      warnings: this.warnings,
    };
    const body = await writeBody(document, metadata, context, (href, xhtml) => {
      const hasMath = context.features.has('math') && xhtml.includes('<math ');
      const properties = hasMath ? 'mathml' : undefined;
      return this.addText(
        { id: href.replace('.xhtml', ''), href, mediaType: XHTML, properties },
        xhtml,
      );
    });
    const cover = await book.makeCover();
    await this.addFrontPages(cover);
    this.spine.push(...body.files.slice(0, body.filesBeforeContents));
    landmarks.push(...body.landmarks);
    await this.addNavigation(body);

    const { features, counts, theme } = context;
    manifest.push({ id: 'style', href: STYLESHEET_FILE, mediaType: 'text/css' });
    const styles = stylesheet(theme, metadata.language, counts);
    zip.copy(`${FOLDER}/${STYLESHEET_FILE}`, deflatedOnce(styles));
    const spine = this.spine.concat(body.files.slice(body.filesBeforeContents));
    const opf = packageFile({ ...book, features, manifest, spine, landmarks });
    await zip.deflate(`${FOLDER}/package.opf`, opf);
    return { epub: await zip.finish(), cover };
  }

  private addImages(): Map<string, BookImage> {
    const paths = new Map<EncodedImage, string>();
    const byKey = new Map<string, BookImage>();
    for (const [key, image] of this.book.images) {
      const path = paths.get(image) ?? this.addImage(`image-${paths.size + 1}`, image);
      paths.set(image, path);
      byKey.set(key, { ...image, path, name: this.book.document.images.get(key)?.name ?? key });
    }
    return byKey;
  }

  private addImage(id: string, image: EncodedImage, properties?: string): string {
    const path = `images/${id}.${imageExtension(image)}`;
    this.manifest.push({ id, href: path, mediaType: image.mediaType, properties });
    this.zip.store(`${FOLDER}/${path}`, image.bytes);
    return path;
  }

  private async addFrontPages(cover: EncodedImage): Promise<void> {
    const metadata = this.displayed;
    const words = fixedWords(metadata.language);
    const path = this.addImage(COVER_IMAGE_ID, cover, 'cover-image');
    await this.addFrontPage('cover', words.cover, coverPage(metadata, path));
    const { titlePageLines } = this.book.document;
    await this.addFrontPage('titlepage', words.titlePage, titlePage(metadata, titlePageLines));
    const copyright = !ownCopyrightPage(this.book.document) && copyrightPage(metadata);
    if (copyright) await this.addFrontPage('copyright-page', words.copyright, copyright);
  }

  private async addFrontPage(type: string, label: string, body: string): Promise<void> {
    const href = `${type}.xhtml`;
    this.spine.push(type);
    this.landmarks.push({ type, guide: type === 'titlepage' ? 'title-page' : type, label, href });
    await this.addText({ id: type, href, mediaType: XHTML }, this.frontMatter(label, body));
  }

  private async addNavigation(body: WrittenBody): Promise<void> {
    const { metadata, identifier } = this.book;
    const words = fixedWords(metadata.language);
    const beginning = `${body.beginning ?? 'titlepage'}.xhtml`;
    const hasEntries = body.hasTitles || countEntries(body.outline) > 1;
    const outline = hasEntries
      ? body.outline
      : [{ label: metadata.title, href: beginning, children: [] }];
    const contents = contentsNav(words.contents, outline);
    if (body.ownContents) {
      this.landmarks.push({
        type: 'toc',
        guide: 'toc',
        label: words.contents,
        href: `${body.ownContents}.xhtml`,
      });
    } else if (countEntries(outline) > 1 && Buffer.byteLength(contents) < MAX_CONTENTS_PAGE_BYTES) {
      this.spine.push('nav');
      this.landmarks.push({
        type: 'toc',
        guide: 'toc',
        label: words.contents,
        href: 'nav.xhtml#toc',
      });
    }
    this.landmarks.push({
      type: 'bodymatter',
      guide: 'text',
      label: words.beginning,
      href: beginning,
    });
    await this.addText(
      { id: 'nav', href: 'nav.xhtml', mediaType: XHTML, properties: 'nav' },
      this.frontMatter(
        words.contents,
        contents + pageListNav(body.printedPages) + landmarksNav(this.landmarks),
      ),
    );
    await this.addText(
      { id: NCX_ID, href: 'toc.ncx', mediaType: 'application/x-dtbncx+xml' },
      ncxFile(metadata, identifier, outline),
    );
  }

  private frontMatter(title: string, body: string): string {
    return this.toXhtml({ title, division: 'frontmatter', body });
  }

  private addText(item: ManifestItem, content: string): Promise<void> {
    this.manifest.push(item);
    return this.zip.deflate(`${FOLDER}/${item.href}`, content);
  }
}

function countEntries(outline: OutlineEntry[]): number {
  return outline.reduce((count, { children }) => count + 1 + countEntries(children), 0);
}
