import type { IncomingMessage } from 'node:http';
import { PassThrough, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { errorField } from '../errors/describe-error';
import { UnsupportedMediaTypeException, ValidationException } from '../errors/service-error';

const DECODERS = new Map<string, () => Transform>([
  ['identity', () => new PassThrough()],
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

/**
 * The body as it arrives, decompressed, and counted against the limit both before and after that.
 * Giving up leaves the connection open, so that the client can read why.
 */
export async function* bodyChunks(
  request: IncomingMessage,
  limitBytes: number,
  tooLarge: () => Error,
): AsyncGenerator<Buffer> {
  if (Number(request.headers['content-length']) > limitBytes) throw tooLarge();
  const coding = request.headers['content-encoding']?.trim().toLowerCase() || 'identity';
  const decoder = DECODERS.get(coding)?.();
  if (!decoder) {
    throw new UnsupportedMediaTypeException(
      'Content-Encoding must be gzip, deflate or br, or absent',
    );
  }
  let [sent, decoded] = [0, 0];
  const onData = ({ length }: Buffer): void => {
    if ((sent += length) > limitBytes) decoder.destroy(tooLarge());
  };
  const onClose = (): void => {
    if (!request.readableEnded) decoder.destroy(ValidationException.of('body', 'body was cut off'));
  };
  if (request.destroyed) onClose();
  request.on('data', onData).on('close', onClose).pipe(decoder);
  try {
    for await (const chunk of decoder as AsyncIterable<Buffer>) {
      if ((decoded += chunk.length) > limitBytes) throw tooLarge();
      yield chunk;
    }
  } catch (error) {
    if (!/^(Z_|ERR__)/.test(errorField(error, 'code') ?? '')) throw error;
    const cause = errorField(error, 'message');
    throw ValidationException.of(
      'body',
      `body is not ${coding}, as Content-Encoding says: ${cause}`,
    );
  } finally {
    request.off('data', onData).off('close', onClose).unpipe(decoder).resume();
  }
}
