import { Readable } from 'node:stream';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import parseRange from 'range-parser';
import type { BlobStore, ByteRange } from '../blobs/blob-store';
import { checkBlob, checkedChunks, type NamedFile, readChecked } from '../blobs/check-blob';
import { RangeNotSatisfiableException } from '../errors/service-error';
import { sentNotModified } from './entity-tags';

/** A smaller file is read once, into memory. A larger one is read to check it, then to send it. */
const MAX_BUFFERED_BYTES = 2 * 1024 * 1024;

/** Lets a client fetch a large file range by range without a whole reading for each. */
const recentlyChecked = new LRUCache<string, true>({ max: 1000, ttl: 30_000 });

/** Sends a blob once it is known to be whole, honouring conditions and Range. */
export async function sendBlob(
  reply: FastifyReply,
  blobs: BlobStore,
  { key, size, mediaType }: { key: string; size: number; mediaType: string },
): Promise<void> {
  if (sentNotModified(reply.header('accept-ranges', 'bytes'), key)) return;
  const range = wantedRange(reply.request, String(reply.getHeader('etag')), size);
  if (range === 'unsatisfiable') {
    reply.header('content-range', `bytes */${size}`);
    throw new RangeNotSatisfiableException(`The file has only ${size} bytes`);
  }
  const content = await checkedContent(blobs, { key, size }, range);
  if (range) reply.status(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
  // Compression would change the bytes that a range and a strong tag stand for.
  reply.request.headers['x-no-compression'] = 'true';
  return reply
    .type(mediaType)
    .header('content-length', range ? range.end - range.start + 1 : size)
    .send(content);
}

async function checkedContent(
  blobs: BlobStore,
  file: Required<NamedFile>,
  range: ByteRange | undefined,
): Promise<Buffer | Readable> {
  if (file.size <= MAX_BUFFERED_BYTES) {
    const bytes = await readChecked(blobs, file);
    return range ? bytes.subarray(range.start, range.end + 1) : bytes;
  }
  if (!range || !recentlyChecked.has(file.key)) {
    recentlyChecked.delete(file.key);
    await checkBlob(blobs, file);
    if (range) recentlyChecked.set(file.key, true);
  }
  if (range) return blobs.stream(file.key, range);
  return Readable.from(checkedChunks(blobs, file), { objectMode: false });
}

/** Several ranges, or a malformed one, get the whole file, as HTTP allows. */
function wantedRange(
  { headers }: FastifyRequest,
  tag: string,
  size: number,
): ByteRange | 'unsatisfiable' | undefined {
  if (!headers.range?.startsWith('bytes=') || (headers['if-range'] ?? tag) !== tag)
    return undefined;
  // A suffix longer than the file means the whole file, which range-parser refuses.
  if (Number(/^bytes=-(\d+)$/.exec(headers.range)?.[1]) > size) return { start: 0, end: size - 1 };
  const ranges = parseRange(size, headers.range, { combine: true });
  if (ranges === -1) return 'unsatisfiable';
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined;
}
