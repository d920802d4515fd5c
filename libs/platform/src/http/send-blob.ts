import type { FastifyReply, FastifyRequest } from 'fastify';
import parseRange from 'range-parser';
import type { BlobStore, ByteRange } from '../blobs/blob-store';
import { RangeNotSatisfiableException } from '../errors/service-error';
import { sentNotModified } from './entity-tags';

/** Streams a blob, honouring If-None-Match, Range and If-Range. */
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
  const content = await blobs.stream(key, range);
  if (range) reply.status(206).header('content-range', `bytes ${range.start}-${range.end}/${size}`);
  return reply
    .type(mediaType)
    .header('content-length', range ? range.end - range.start + 1 : size)
    .send(content);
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
