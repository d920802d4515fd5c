import { addAbortSignal, Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectVersionsCommand,
  paginateListObjectsV2,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { errorField } from '../errors/describe-error';
import { BlobStore, type ByteRange, type ListedBlob, MissingBlobError } from './blob-store';
import { intact } from './check-blob';

/** The client's timeout ends with the headers; this one covers a body that stalls. */
const WHOLE_READ_TIMEOUT_MS = 120_000;
const FIRST_PROBE_MS = 700;
const NEXT_PROBE_MS = 2000;

export class S3BlobStore extends BlobStore {
  constructor(
    private readonly s3: S3Client,
    private readonly bucket: string,
  ) {
    super();
  }

  async put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const ended = new AbortController();
    try {
      await Promise.race([this.send(key, content, ended), this.untilSilent(key, ended.signal)]);
    } finally {
      ended.abort();
    }
  }

  async get(key: string): Promise<Buffer> {
    const body = await this.stream(key);
    addAbortSignal(AbortSignal.timeout(WHOLE_READ_TIMEOUT_MS), body);
    return intact(key, Buffer.concat((await body.toArray()) as Buffer[]));
  }

  async stream(key: string, range?: ByteRange): Promise<Readable> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    try {
      const command = new GetObjectCommand({ Bucket: this.bucket, Key: key, Range });
      return (await this.s3.send(command)).Body as Readable;
    } catch (error) {
      throw errorField(error, 'name') === 'NoSuchKey' ? new MissingBlobError(key) : error;
    }
  }

  async delete(key: string): Promise<void> {
    await this.s3.send(new DeleteObjectCommand({ Bucket: this.bucket, Key: key }));
  }

  /** In a versioned bucket a plain delete only hides the object. */
  override async erase(key: string): Promise<void> {
    const Bucket = this.bucket;
    const listed = await this.s3.send(new ListObjectVersionsCommand({ Bucket, Prefix: key }));
    const versions = [...(listed.Versions ?? []), ...(listed.DeleteMarkers ?? [])];
    for (const { Key, VersionId } of versions) {
      if (Key === key) await this.s3.send(new DeleteObjectCommand({ Bucket, Key, VersionId }));
    }
  }

  override async *list(): AsyncIterable<ListedBlob> {
    for await (const page of paginateListObjectsV2({ client: this.s3 }, { Bucket: this.bucket })) {
      for (const { Key = '', Size = 0, LastModified = new Date() } of page.Contents ?? []) {
        yield { key: Key, size: Size, writtenAt: LastModified };
      }
    }
  }

  private send(
    key: string,
    content: Uint8Array | AsyncIterable<Uint8Array>,
    abortController: AbortController,
  ): Promise<unknown> {
    const target = { Bucket: this.bucket, Key: key };
    if (ArrayBuffer.isView(content)) {
      const command = new PutObjectCommand({ ...target, Body: content });
      return this.s3.send(command, { abortSignal: abortController.signal });
    }
    const params = { ...target, Body: Readable.from(content, { objectMode: false }) };
    return new Upload({ client: this.s3, params, queueSize: 2, abortController }).done();
  }

  /**
   * A large upload is allowed a long time, so its own timeout cannot tell a slow line from a silent
   * store. A small call beside it can: this rejects when one gets no answer of any kind.
   */
  private async untilSilent(key: string, signal: AbortSignal): Promise<never> {
    for (let waitMs = FIRST_PROBE_MS; ; waitMs = NEXT_PROBE_MS) {
      await sleep(waitMs, undefined, { signal });
      const probe = new HeadObjectCommand({ Bucket: this.bucket, Key: key });
      await this.s3.send(probe, { abortSignal: signal }).catch((error: unknown) => {
        if (errorField(error, 'name') === 'TimeoutError') throw error;
      });
    }
  }
}
