import type { StoredManuscript, StoredText } from '@app/catalog';
import type { TextFormat } from '@app/ebook';
import { newBlobKey } from '@app/platform';
import type { BookChanges } from '../domain/book-publish-request';
import type { Upload } from './uploads';

/** A submit, a preview, a patch or a restore, with its fields checked and its files stored. */
export interface Submission {
  bookId?: string;
  restore?: number;
  changes: BookChanges;
  text?: string;
  format?: TextFormat;
  manuscript?: Upload;
  cover?: Upload;
}

/** Text as the blob that gives exactly it back. The caller stores the bytes under the key. */
export function textManuscript(
  text: string,
  format: TextFormat = 'text',
): { manuscript: StoredManuscript & StoredText; bytes: Buffer } {
  const encoding = text.isWellFormed() ? 'utf8' : 'utf16le';
  const manuscript = { kind: 'text', key: newBlobKey('manuscripts'), encoding, format } as const;
  return { manuscript, bytes: Buffer.from(text, encoding) };
}

export function fileManuscript(
  { key, fileName }: Upload,
  format: TextFormat | undefined,
): StoredManuscript & { kind: 'file' } {
  return { kind: 'file', key, fileName, format };
}
