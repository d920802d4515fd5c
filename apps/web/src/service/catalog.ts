import { request, requestJson, statusOf } from './request';
import type { Book, BookName, Page, Version } from './types';

export interface ShelfFilter {
  q?: string;
  genre?: string;
  author?: string;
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

export async function listBooks(filter: ShelfFilter, cursor?: string): Promise<Page<Book>> {
  const path = `books${queryOf({ ...filter, cursor, limit: BOOKS_A_PAGE })}`;
  const { books, nextCursor } = await requestJson<{ books: Book[]; nextCursor?: string }>(path);
  return { items: books, nextCursor };
}

export async function getBook(bookId: string, version?: number): Promise<Book> {
  return (await requestJson<{ book: Book }>(`${bookPath(bookId, version)}?text=false`)).book;
}

export async function getRecommendations(bookId: string): Promise<BookName[]> {
  const path = `${bookPath(bookId)}/recommendations?limit=${RECOMMENDATIONS}`;
  return (await requestJson<{ recommendations: BookName[] }>(path)).recommendations;
}

/** Only the owner may see these, and a visitor is not asked for a key just for opening a book. */
export async function listVersions(bookId: string, cursor?: string): Promise<Page<Version>> {
  const { versions, nextCursor } = await requestJson<{ versions: Version[]; nextCursor?: string }>(
    `${bookPath(bookId)}/versions${queryOf({ cursor })}`,
    { withoutAsking: true },
  );
  return { items: versions, nextCursor };
}

export async function getCover(bookId: string, size: string, signal: AbortSignal): Promise<Blob> {
  const path = `${bookPath(bookId)}/cover?size=${size}`;
  return (await request(path, { signal, withoutAsking: true })).body;
}

export async function getEpub(bookId: string, version?: number): Promise<File> {
  const answer = await request(`${bookPath(bookId, version)}/epub`);
  const name = /filename\*=UTF-8''(\S+)/.exec(answer.header('content-disposition') ?? '')?.[1];
  return new File([answer.body], decodeURIComponent(name ?? 'book.epub'), {
    type: answer.body.type,
  });
}

export async function removeBook(bookId: string): Promise<void> {
  await request(bookPath(bookId), { method: 'DELETE' });
}

export async function acceptsKey(key: string): Promise<boolean> {
  // No header can carry other characters.
  if (/[^ -\xff]/.test(key)) return false;
  try {
    const headers = { authorization: `Bearer ${key}` };
    await request('books?limit=1', { headers, withoutAsking: true });
    return true;
  } catch (error) {
    if (statusOf(error) === 401) return false;
    throw error;
  }
}
