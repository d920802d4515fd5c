import type { StoredManuscript } from '@app/catalog';
import type { TextFormat } from '@app/ebook';
import { Injectable } from '@nestjs/common';
import type { Revision } from '../domain/book-publish-request';
import { FileWriter, NewFiles } from './new-files';
import { encodingFor, type Submission } from './submission';

@Injectable()
export class Revisions {
  constructor(private readonly writer: FileWriter) {}

  /** Stores a checked submission's files. `bookId` is the book that they are for, if it has one. */
  async store(submission: Submission, bookId?: string): Promise<Revision> {
    const files = new NewFiles();
    const revision = revisionOf(submission, files);
    await this.writer.write(files, bookId);
    return revision;
  }
}

/** The small form of a submission, which names its large parts as files. */
export function revisionOf(submission: Submission, files: NewFiles): Revision {
  const { changes, cover, corrections, pages } = submission;
  const json = (value: object): Buffer => Buffer.from(JSON.stringify(value));
  return {
    changes,
    manuscript: manuscriptOf(submission, files),
    cover: cover && files.add('uploaded-covers', cover),
    corrections: corrections && files.add('corrections', json(corrections)),
    pages: pages && files.add('pages', json(pages)),
  };
}

export function textManuscript(
  text: string,
  format: TextFormat,
  files: NewFiles,
): StoredManuscript {
  const encoding = encodingFor(text);
  return {
    kind: 'text',
    key: files.add('manuscripts', Buffer.from(text, encoding)),
    encoding,
    format,
  };
}

function manuscriptOf(
  { text, manuscript, format }: Submission,
  files: NewFiles,
): StoredManuscript | undefined {
  if (text !== undefined) return textManuscript(text, format ?? 'text', files);
  if (!manuscript) return undefined;
  const key = files.add('manuscripts', manuscript);
  const { encoding, fileName } = manuscript;
  if (encoding) return { kind: 'text', key, encoding, format: format ?? 'text' };
  return { kind: 'file', key, fileName, format };
}
