import { basename } from 'node:path';
import type { Upload } from '../client/service-client';
import { readInput } from '../files';
import { showProgress } from '../output';
import { bookFields } from './book-fields';
import type { BookOptions } from './book-options';
import { readManuscriptFile } from './manuscript-file';

/** The form that a submit and a draft take, from a manuscript's path and the command's flags. */
export async function bookUpload(path: string | undefined, options: BookOptions): Promise<Upload> {
  const { cover, ...fields } = await bookFields(options);
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) {
    // In a form, the empty string clears a field.
    form.set(name, typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value));
  }
  if (cover === null) form.set('cover', '');
  if (cover) form.set('cover', new Blob([await readInput(cover)]), basename(cover));
  if (path !== undefined) {
    const { bytes, fileName } = await readManuscriptFile(path);
    form.set('manuscript', new Blob([bytes as Uint8Array<ArrayBuffer>]), fileName);
  }
  const onProgress = (share: number): void =>
    showProgress(`${path ?? 'Fields'}: uploading, ${Math.round(share * 100)}%`);
  return { form, onProgress };
}
