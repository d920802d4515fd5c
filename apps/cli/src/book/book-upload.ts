import { basename } from 'node:path';
import { RefusedError, type ServiceClient, type Upload } from '../client/service-client';
import { readInput, titleFromName } from '../files';
import { showProgress } from '../output';
import { bookFields } from './book-fields';
import type { BookOptions } from './book-options';
import { readManuscriptFile } from './manuscript-file';

/** Sends a new book or draft. If nothing gives it a title, the file's name does. */
export async function postBook<Answer>(
  client: ServiceClient,
  route: string,
  path: string | undefined,
  options: BookOptions,
): Promise<Answer> {
  try {
    return await client.json<Answer>('POST', route, await bookUpload(path, options));
  } catch (error) {
    if (path === undefined || options.title !== undefined || !lacksOnlyTitle(error)) throw error;
    return postBook(client, route, path, { ...options, title: titleFromName(path) });
  }
}

function lacksOnlyTitle(error: unknown): boolean {
  const faults = error instanceof RefusedError ? error.answer.errors : undefined;
  return faults?.length === 1 && faults[0].field === 'title';
}

/** The form that a submit and a draft take, from a manuscript's path and the command's flags. */
export async function bookUpload(path: string | undefined, options: BookOptions): Promise<Upload> {
  const { cover, ...fields } = await bookFields(options);
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    // In a form, the empty string clears a field.
    form.set(name, typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value));
  }
  if (cover) form.set('cover', new Blob([await readInput(cover)]), basename(cover));
  if (path !== undefined) {
    const { bytes, fileName } = await readManuscriptFile(path);
    form.set('manuscript', new Blob([bytes]), fileName);
  }
  const onProgress = (share: number): void =>
    showProgress(`${path ?? 'Fields'}: uploading, ${Math.round(share * 100)}%`);
  return { form, onProgress };
}
