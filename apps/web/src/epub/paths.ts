/** A place in a book: a file of its archive, and perhaps an element in it. */
export interface Target {
  path: string;
  id?: string;
}

/** Lets the browser's URL parser resolve paths inside an archive. Never requested. */
const ROOT = 'https://book.invalid/';

/** Where a reference in the file at `from` leads, or nothing if it leaves the book. */
export function resolve(reference: string, from = ''): Target | undefined {
  try {
    const base = ROOT + from.split('/').map(encodeURIComponent).join('/');
    const { href, pathname, hash } = new URL(reference, base);
    if (!href.startsWith(ROOT)) return undefined;
    return { path: unescaped(pathname.slice(1)), id: unescaped(hash.slice(1)) || undefined };
  } catch {
    return undefined;
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
