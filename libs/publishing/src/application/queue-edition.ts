import { type BookContent, BookErasedException, BookTexts, contentFiles } from '@app/catalog';
import type { ConversionReport } from '@app/ebook';
import { BlobStore, checkBlob, type StagedWrite } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type BookPublishRequest, freezeRequest } from '../domain/book-publish-request';
import { queuedRecord } from '../domain/publishing-status';
import { PublishingStatusRepository } from '../domain/publishing-status-repository';
import { Enqueue } from './enqueue';
import { FileWriter, NewFiles } from './new-files';

interface StoredEdition {
  content: BookContent;
  report: ConversionReport;
}

export interface EditionRelease extends StoredEdition {
  publishingRecordId: string;
  acceptedAt: string;
  owner: string | undefined;
  /** For a new book, the id that it was converted under. */
  bookId: string;
  /** The state of the book that the edition was made on. Absent for a new book. */
  base?: { version: number; removals: number };
}

/** Sends an edition whose files are already stored through the ordinary queue, to go live as it is. */
@Injectable()
export class QueueEdition {
  constructor(
    private readonly enqueue: Enqueue,
    private readonly statuses: PublishingStatusRepository,
    private readonly writer: FileWriter,
    private readonly blobs: BlobStore,
    private readonly texts: BookTexts,
  ) {}

  /** The QUEUED record alone, for the caller's own transaction. `execute` must still follow. */
  stageQueued(release: EditionRelease): StagedWrite {
    return this.statuses.stageQueued(queuedRecord(requestFor(release), release.content.title));
  }

  /** Safe to repeat. The history ends FAILED if the book is no longer in the state of `base`. */
  async execute(release: EditionRelease): Promise<void> {
    const { publishingRecordId, bookId, content, report } = release;
    if (await this.enqueue.hasStarted(publishingRecordId)) return;
    const stored: StoredEdition = { content, report: { ...report, outline: undefined } };
    const newFiles = new NewFiles();
    const key = newFiles.add('editions', Buffer.from(JSON.stringify(stored)));
    await this.writer.write(newFiles, bookId).catch((error: unknown) => {
      // It is queued all the same, so that its history ends.
      if (!(error instanceof BookErasedException)) throw error;
    });
    const edition = { bookId, key, files: contentFiles(content).map((file) => file.key) };
    await this.enqueue.execute(freezeRequest({ ...requestFor(release), edition }), content.title);
  }

  /** Rejects if any of the edition's files was lost while it waited. */
  async load(key: string): Promise<StoredEdition & { plainText: Uint8Array }> {
    const stored = JSON.parse((await this.blobs.get(key)).toString()) as StoredEdition;
    for (const file of contentFiles(stored.content)) await checkBlob(this.blobs, file);
    return { ...stored, plainText: Buffer.from(await this.texts.of(stored.content)) };
  }
}

function requestFor({
  publishingRecordId,
  acceptedAt,
  owner,
  bookId,
  base,
}: EditionRelease): BookPublishRequest {
  const update = base && { bookId, removals: base.removals, onlyAfter: base.version };
  return { publishingRecordId, acceptedAt, owner, update, changes: {} };
}
