import type { BookMetadata } from '../../model/document';
import { escapeAttribute, escapeText } from '../../support/xml/escape';

export function coverPage({ title }: BookMetadata, imagePath: string): string {
  return `<section class="cover" epub:type="cover">
<img src="${imagePath}" alt="${escapeAttribute(title)}" role="doc-cover"/>
</section>
`;
}

export function titlePage({ title, subtitle, author, series, publisher }: BookMetadata): string {
  return `<section class="title-page" epub:type="titlepage">
${paragraph('series', series)}<h1>${escapeText(title)}</h1>
${paragraph('subtitle', subtitle)}<hr/>
${paragraph('author', author)}${paragraph('publisher', publisher)}</section>
`;
}

/** Undefined when the book has nothing to state there. It never makes up a copyright claim. */
export function copyrightPage(metadata: BookMetadata): string | undefined {
  const { title, author, rights, publisher, isbn } = metadata;
  if (!rights && !publisher && !isbn) return undefined;
  const statements = [...(rights?.split('\n') ?? []), publisher, isbn && `ISBN ${isbn}`];
  return `<section class="copyright-page" epub:type="copyright-page">
<p><cite>${escapeText(title)}</cite><br/>
${escapeText(author)}</p>
${statements.map((text) => paragraph('statement', text)).join('')}</section>
`;
}

function paragraph(style: string, text: string | undefined): string {
  return text ? `<p class="${style}">${escapeText(text)}</p>\n` : '';
}
