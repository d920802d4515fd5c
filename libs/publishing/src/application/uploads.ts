import { createHash } from 'node:crypto';
import { refuseUnsupportedFormat } from '@app/ebook';
import { BlobStore, newBlobKey, ValidationException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { refusingAs } from './refusals';

const PEEK_BYTES = 64 * 1024;

export type UploadField = 'manuscript' | 'cover';

export interface Upload {
  key: string;
  sha256: string;
  fileName?: string;
}

/** Streams files to the blob store, holding no more of them than their two ends. */
@Injectable()
export class Uploads {
  constructor(private readonly blobs: BlobStore) {}

  async receive(
    field: UploadField,
    content: AsyncIterable<Buffer>,
    fileName?: string,
  ): Promise<Upload> {
    const key = newBlobKey(field === 'cover' ? 'uploaded-covers' : 'manuscripts');
    const hash = createHash('sha256');
    async function* inspected(): AsyncGenerator<Buffer> {
      let head = Buffer.alloc(0);
      let tail = head;
      for await (const chunk of content) {
        hash.update(chunk);
        if (head.length < PEEK_BYTES) head = Buffer.concat([head, chunk]).subarray(0, PEEK_BYTES);
        tail = Buffer.concat([tail, chunk]).subarray(-PEEK_BYTES);
        yield chunk;
      }
      if (head.length === 0) throw ValidationException.of(field, `${field} is an empty file`);
      if (field === 'cover') return;
      await refusingAs(field, () => refuseUnsupportedFormat({ head, tail, fileName }));
    }
    await this.blobs.put(key, inspected());
    return { key, sha256: hash.digest('hex'), fileName };
  }

  /** Failing to tidy up must not hide why the upload is unwanted. */
  async discard(...files: ({ key: string } | undefined)[]): Promise<void> {
    await Promise.allSettled(files.map(async (file) => file && this.blobs.delete(file.key)));
  }
}
