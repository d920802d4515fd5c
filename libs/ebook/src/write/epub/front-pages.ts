import type { BookMetadata } from '../../model/document';
import { escapeAttribute, escapeText } from '../../support/xml/escape';
import { seriesLine, titlePageCredits } from '../credits';
import { imprintLines } from '../imprint';
import { fixedWords } from './fixed-words';

/** A title is set smaller if it is long, or has a word that would not fit a phone's line. */
const LONG_TITLE = /.{41}|[\p{Lu}\p{Ll}]{11}/u;

export function coverPage({ title, author, language }: BookMetadata, imagePath: string): string {
  const alt = `${fixedWords(language).cover}: ${title}, ${author}`;
  return `<section class="cover" epub:type="cover">
<img src="${imagePath}" alt="${escapeAttribute(alt)}" role="doc-cover"/>
</section>
`;
}

export function titlePage(metadata: BookMetadata, lines: string[] = []): string {
  const { title, subtitle, author, publisher } = metadata;
  const credits = [...titlePageCredits(metadata), ...lines].map((text) =>
    paragraph('credit', text),
  );
  const size = LONG_TITLE.test(title) ? ' class="long"' : '';
  return `<section class="title-page" epub:type="titlepage">
${paragraph('series', seriesLine(metadata))}<h1${size}>${escapeText(title)}</h1>
${paragraph('subtitle', subtitle)}<hr/>
${paragraph('author', author)}${credits.join('')}${paragraph('publisher', publisher)}</section>
`;
}

/** Undefined when the book has nothing to state there. */
export function copyrightPage(metadata: BookMetadata): string | undefined {
  const statements = imprintLines(metadata);
  if (statements.length === 0) return undefined;
  return `<section class="copyright-page" epub:type="copyright-page">
<p><cite>${escapeText(metadata.title)}</cite><br/>
${escapeText(metadata.author)}</p>
${statements.map((text) => paragraph('statement', text)).join('')}</section>
`;
}

function paragraph(style: string, text: string | undefined): string {
  return text ? `<p class="${style}">${escapeText(text)}</p>\n` : '';
}
