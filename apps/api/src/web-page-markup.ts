import type { BookVersion } from '@app/catalog';

type SharedBook = Pick<BookVersion, 'title' | 'author' | 'description'>;

const DESCRIPTION_LENGTH = 300;

/** The page's own document, under the site's name. */
export function withSiteName(page: string, siteName: string): string {
  const head = [`<title>${escapeHtml(siteName)}</title>`, property('og:site_name', siteName)];
  return page.replace(/<title>.*<\/title>/, () => head.join(''));
}

/**
 * What a messaging app reads to draw its preview of a link. A browser goes straight on to the
 * book. With no `book`, it names only the site.
 */
export function sharePage(
  siteName: string,
  publicUrl: string,
  bookId: string,
  book: SharedBook | undefined,
): string {
  const path = `books/${encodeURIComponent(bookId)}`;
  const title = book ? `${book.title}, by ${book.author}` : siteName;
  const description = [...(book?.description ?? '')].slice(0, DESCRIPTION_LENGTH).join('');
  // Relative, so that it holds under any proxy's prefix.
  const target = escapeHtml(`../#/${path}`);
  const head = [
    '<meta charset="utf-8">',
    `<title>${escapeHtml(title)}</title>`,
    `<meta http-equiv="refresh" content="0; url=${target}">`,
    property('og:site_name', siteName),
    property('og:title', title),
    property('og:url', `${publicUrl}/share/${encodeURIComponent(bookId)}`),
    book && property('og:type', 'book'),
    book && property('og:image', `${publicUrl}/${path}/cover`),
    description && property('og:description', description),
    '<meta name="twitter:card" content="summary">',
  ];
  return `<!doctype html><html lang="en"><head>${head.filter(Boolean).join('\n')}</head>
<body><a href="${target}">${escapeHtml(title)}</a></body></html>`;
}

function property(name: string, content: string): string {
  return `<meta property="${name}" content="${escapeHtml(content)}">`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
