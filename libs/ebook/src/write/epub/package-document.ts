import { isRightToLeft } from '../../support/language/direction';
import type { BookMetadata } from '../../model/document';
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

const GUIDE_TYPES: Record<Landmark['type'], string> = {
  cover: 'cover',
  titlepage: 'title-page',
  'copyright-page': 'copyright-page',
  toc: 'toc',
  bodymatter: 'text',
};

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
${descriptiveMetadata(book.metadata).join('\n')}
${meta('dcterms:modified', modifiedStamp(book.modifiedAt))}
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

function descriptiveMetadata(metadata: BookMetadata): string[] {
  const { title, subtitle, author, series, isbn } = metadata;
  const simple = (['language', 'description', 'publisher', 'rights', 'subject'] as const).map(
    (field) => metadata[field] && `<dc:${field}>${escapeText(metadata[field])}</dc:${field}>`,
  );
  return [
    isbn && `<dc:identifier>urn:isbn:${escapeText(isbn)}</dc:identifier>`,
    `<dc:title id="title">${escapeText(title)}</dc:title>`,
    '<meta refines="#title" property="title-type">main</meta>',
    subtitle && `<dc:title id="subtitle">${escapeText(subtitle)}</dc:title>`,
    subtitle && '<meta refines="#subtitle" property="title-type">subtitle</meta>',
    `<dc:creator id="author">${escapeText(author)}</dc:creator>`,
    '<meta refines="#author" property="role" scheme="marc:relators">aut</meta>',
    ...simple,
    series && `<meta id="series" property="belongs-to-collection">${escapeText(series)}</meta>`,
    series && '<meta refines="#series" property="collection-type">series</meta>',
  ].filter((element): element is string => Boolean(element));
}

/** States only what the content shows. Conformance to WCAG takes a person's check. */
function accessibilityMetadata(features: ReadonlySet<Feature>): string[] {
  const undescribed = features.has('undescribedImages');
  const illustrated = undescribed || features.has('describedImages');
  const claims: [property: string, value: string, holds: boolean][] = [
    ['accessMode', 'textual', true],
    ['accessMode', 'visual', illustrated],
    ['accessModeSufficient', 'textual', !undescribed],
    ['accessModeSufficient', 'textual,visual', illustrated],
    ['accessibilityFeature', 'tableOfContents', true],
    ['accessibilityFeature', 'readingOrder', true],
    ['accessibilityFeature', 'displayTransformability', true],
    ['accessibilityFeature', 'structuralNavigation', features.has('headings')],
    ['accessibilityFeature', 'alternativeText', illustrated && !undescribed],
    ['accessibilityHazard', 'none', true],
  ];
  return claims
    .filter(([, , holds]) => holds)
    .map(([name, value]) => meta(`schema:${name}`, value));
}

function meta(property: string, value: string): string {
  return `<meta property="${property}">${value}</meta>`;
}

function manifestItem({ id, href, mediaType, properties }: ManifestItem): string {
  const extra = properties ? ` properties="${properties}"` : '';
  return `<item id="${id}" href="${href}" media-type="${mediaType}"${extra}/>`;
}

function guideReference({ type, label, href }: Landmark): string {
  return `<reference type="${GUIDE_TYPES[type]}" title="${escapeAttribute(label)}" href="${href}"/>`;
}
