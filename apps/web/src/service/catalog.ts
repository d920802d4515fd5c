import { request, requestJson, statusOf } from './request';
import type { Book, BookName, Page, PrintFiles, ThemeDescription, Version, Body } from './types';

export interface CatalogFilter {
  q?: string;
  genre?: string;
  author?: string;
  series?: string;
  owner?: string;
  state?: 'removed';
}

const BOOKS_A_PAGE = 30;
const RECOMMENDATIONS = 6;

export function bookPath(bookId: string, version?: number): string {
  return `books/${encodeURIComponent(bookId)}${version ? `/versions/${version}` : ''}`;
}

/** `?a=1&b=2`, leaving out what is empty. */
export function queryOf(values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value ? [[name, `${value}`]] : [],
  );
  return given.length > 0 ? `?${new URLSearchParams(given).toString()}` : '';
}

export async function listBooks(filter: CatalogFilter, cursor?: string): Promise<Page<Book>> {
  const path = `books${queryOf({ ...filter, cursor, limit: BOOKS_A_PAGE })}`;
  const { books, nextCursor } = await requestJson<Body<'BooksAnswer'>>(path);
  return { items: books, nextCursor };
}

export async function getBook(bookId: string, version?: number): Promise<Book> {
  return (await requestJson<Body<'BookVersionAnswer'>>(`${bookPath(bookId, version)}?text=false`))
    .book;
}

export async function getRecommendations(bookId: string): Promise<BookName[]> {
  const path = `${bookPath(bookId)}/recommendations?limit=${RECOMMENDATIONS}`;
  return (await requestJson<Body<'RecommendationsAnswer'>>(path)).recommendations;
}

/** Only the owner may see these, and a visitor is not asked for a key just for opening a book. */
export async function listVersions(bookId: string, cursor?: string): Promise<Page<Version>> {
  const { versions, nextCursor } = await requestJson<Body<'VersionsAnswer'>>(
    `${bookPath(bookId)}/versions${queryOf({ cursor })}`,
    { withoutAsking: true },
  );
  return { items: versions, nextCursor };
}

export async function getCover(path: string, signal?: AbortSignal): Promise<Blob> {
  return (await request(path, { signal, withoutAsking: true })).body;
}

export async function listThemes(): Promise<ThemeDescription[]> {
  return (await requestJson<Body<'ThemesAnswer'>>('themes', { withoutAsking: true })).themes;
}

/** `owner` is the path of a version or a draft. */
export async function getPrintFiles(owner: string): Promise<PrintFiles> {
  const [interior, cover] = await Promise.all(
    ['interior', 'cover'].map((part) => getFile(`${owner}/print/${part}.pdf`)),
  );
  return { interior, cover };
}

export async function getFile(path: string, otherwiseNamed = 'book.epub'): Promise<File> {
  const answer = await request(path);
  const name = /filename\*=UTF-8''(\S+)/.exec(answer.header('content-disposition') ?? '')?.[1];
  return new File([answer.body], name ? decodeURIComponent(name) : otherwiseNamed, {
    type: answer.body.type,
  });
}

export async function removeBook(bookId: string, block: boolean): Promise<void> {
  await request(bookPath(bookId) + (block ? '?block=true' : ''), { method: 'DELETE' });
}

export async function eraseBook(bookId: string): Promise<void> {
  await request(`${bookPath(bookId)}/erase`, { method: 'POST' });
}

export async function acceptsKey(key: string): Promise<boolean> {
  // No header can carry other characters.
  if (/[^ -\xff]/.test(key)) return false;
  try {
    const headers = { authorization: `Bearer ${key}` };
    await request('me', { headers, withoutAsking: true });
    return true;
  } catch (error) {
    if (statusOf(error) === 401) return false;
    throw error;
  }
}
