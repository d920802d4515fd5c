import { addAbortSignal, Readable } from 'node:stream';
import {
  DeleteObjectCommand,
  GetObjectCommand,
  PutObjectCommand,
  type S3Client,
} from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { errorField } from '../errors/describe-error';
import { BlobStore, type ByteRange, MissingBlobError } from './blob-store';

/** The client's timeout ends with the headers; this one covers a body that stalls. */
const WHOLE_READ_TIMEOUT_MS = 120_000;

export class S3BlobStore extends BlobStore {
  constructor(
    private readonly s3: S3Client,
    private readonly bucket: string,
  ) {
    super();
  }

  async put(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const target = { Bucket: this.bucket, Key: key };
    if (ArrayBuffer.isView(content)) {
      await this.s3.send(new PutObjectCommand({ ...target, Body: content }));
      return;
    }
    const params = { ...target, Body: Readable.from(content, { objectMode: false }) };
    await new Upload({ client: this.s3, params, queueSize: 2 }).done();
  }

  async get(key: string): Promise<Buffer> {
    const body = await this.stream(key);
    addAbortSignal(AbortSignal.timeout(WHOLE_READ_TIMEOUT_MS), body);
    return Buffer.concat((await body.toArray()) as Buffer[]);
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
}
