import { isRightToLeft } from '../../support/language/direction';
import type { BookMetadata } from '../../model/document';
import { accessibilityMetadata } from './accessibility';
import { descriptiveMetadata } from './descriptive-metadata';
import type { Landmark } from './navigation';
import type { Feature } from './render-context';
import { escapeAttribute, escapeText, XML_DECLARATION } from '../../support/xml/escape';

export interface ManifestItem {
  id: string;
  href: string;
  mediaType: string;
  properties?: string;
}

export interface Package {
  metadata: BookMetadata;
  identifier: string;
  modifiedAt: Date;
  features: ReadonlySet<Feature>;
  manifest: ManifestItem[];
  /** Ids of the manifest, in reading order. */
  spine: string[];
  landmarks: Landmark[];
}

export const COVER_IMAGE_ID = 'cover-image';
export const NCX_ID = 'ncx';

export function containerFile(packagePath: string): string {
  return `${XML_DECLARATION}<container xmlns="urn:oasis:names:tc:opendocument:xmlns:container" version="1.0">
<rootfiles>
<rootfile full-path="${escapeAttribute(packagePath)}" media-type="application/oebps-package+xml"/>
</rootfiles>
</container>
`;
}

export function packageFile(book: Package): string {
  const { language } = book.metadata;
  const direction = isRightToLeft(language) ? ' page-progression-direction="rtl"' : '';
  return `${XML_DECLARATION}<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="book-id" xml:lang="${escapeAttribute(language)}">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="book-id">${escapeText(book.identifier)}</dc:identifier>
${descriptiveMetadata(book.metadata, book.features.has('printedPages')).join('\n')}
<meta property="dcterms:modified">${modifiedStamp(book.modifiedAt)}</meta>
${accessibilityMetadata(book.features).join('\n')}
<meta name="cover" content="${COVER_IMAGE_ID}"/>
</metadata>
<manifest>
${book.manifest.map(manifestItem).join('\n')}
</manifest>
<spine toc="${NCX_ID}"${direction}>
${book.spine.map((id) => `<itemref idref="${id}"/>`).join('\n')}
</spine>
<guide>
${book.landmarks.map(guideReference).join('\n')}
</guide>
</package>
`;
}

export function modifiedStamp(time: Date): string {
  return time.toISOString().replace(/\.\d+Z$/, 'Z');
}

function manifestItem({ id, href, mediaType, properties }: ManifestItem): string {
  const extra = properties ? ` properties="${properties}"` : '';
  return `<item id="${id}" href="${href}" media-type="${mediaType}"${extra}/>`;
}

function guideReference({ guide, label, href }: Landmark): string {
  return `<reference type="${guide}" title="${escapeAttribute(label)}" href="${href}"/>`;
}
