import { DEFAULT_LIMITS, readMetadata } from '@app/ebook';
import type { RetryingClient, Submission } from './retrying-client';

export interface Accepted extends Submission {
  id: string;
}

interface Listed {
  bookId: string;
  version: number;
  title: string;
  inactive: boolean;
}

/**
 * Compares the catalog with what was accepted, in order, and names every broken promise. Each kill
 * of a conversion process may fail one book, which must then leave no trace in the catalog.
 */
export async function audit(
  client: RetryingClient,
  accepted: Accepted[],
  conversionKills: number,
): Promise<{ crashed: number; violations: string[] }> {
  let crashed = 0;
  const violations: string[] = [];
  const promised = new Map<string, string[]>();
  for (const { id, title } of accepted) {
    const history = await client.history(id, 0);
    const course = history.map(({ status }) => status).join(' ');
    const { bookId, version, statusMessage, code } = history[history.length - 1];
    const isCrash = course === 'QUEUED IN_PROGRESS FAILED' && code === 'CONVERSION_CRASHED';
    if (isCrash && ++crashed <= conversionKills) continue;
    if (course !== 'QUEUED IN_PROGRESS SUCCESSFUL' || !bookId) {
      violations.push(`"${title}" has the history ${course}: ${statusMessage}`);
      continue;
    }
    const titles = [...(promised.get(bookId) ?? []), title];
    promised.set(bookId, titles);
    if (version !== titles.length)
      violations.push(`"${title}" is version ${version}, not ${titles.length}`);
  }

  const listed = await client.everyPage<Listed>('/books', 'books');
  for (const { bookId, title } of listed) {
    if (!promised.has(bookId)) violations.push(`"${title}" has a twin that no status names`);
  }
  for (const [bookId, titles] of promised) {
    if (listed.filter((book) => book.bookId === bookId).length !== 1) {
      violations.push(`"${titles[0]}" is not listed exactly once`);
    }
    violations.push(...(await auditBook(client, bookId, titles)));
  }
  return { crashed, violations };
}

async function auditBook(
  client: RetryingClient,
  bookId: string,
  titles: string[],
): Promise<string[]> {
  const versions = await client.everyPage<Listed>(`/books/${bookId}/versions`, 'versions');
  const found = versions
    .reverse()
    .map(({ version, title, inactive }) => [version, title, inactive]);
  const wanted = titles.map((title, index) => [index + 1, title, index < titles.length - 1]);
  if (found.join(' ') !== wanted.join(' ')) {
    return [`"${titles[0]}" has the versions ${found.join(' ')}, not ${wanted.join(' ')}`];
  }
  const bytes = await client.send(`/books/${bookId}/epub`);
  const { title } = await readMetadata({ kind: 'file', bytes }, DEFAULT_LIMITS);
  return title === titles.at(-1) ? [] : [`"${titles.at(-1)}" has the EPUB of "${title}"`];
}
