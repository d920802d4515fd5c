import { isUtf8 } from 'node:buffer';
import { CHECKED_FIELDS, refuseUnsupportedFormat } from '@app/ebook';
import {
  bodyChunks,
  type Limits,
  PayloadTooLargeException,
  type Scratch,
  ValidationException,
} from '@app/platform';
import type { FastifyRequest } from 'fastify';
import { refusingAs } from '../../application/refusals';
import type { Upload } from '../../application/submission';
import { decodeField } from './decode-field';
import { forEachPart, parseHeader, type Part } from './multipart';

/** Room for the fields and boundaries around a file that is right at the limit. */
const FORM_OVERHEAD_BYTES = 64 * 1024;
const PEEK_BYTES = 64 * 1024;

export interface Form {
  fields: Record<string, unknown>;
  files: { manuscript?: Upload; cover?: Upload };
}

/** The files are held in `scratch`. Every byte counts against the upload limit as it arrives. */
export async function readForm(
  request: FastifyRequest,
  scratch: Scratch,
  limits: Limits,
): Promise<Form> {
  const type = request.headers['content-type'] ?? '';
  const formCharset = parseHeader(type)?.params.get('charset') ?? undefined;
  const fields = new Map<string, unknown>();
  const files: Form['files'] = {};
  const tooLarge = (): Error => PayloadTooLargeException.over('An upload', limits.uploadBytes);
  const body = bodyChunks(request.raw, limits.uploadBytes + FORM_OVERHEAD_BYTES, tooLarge);
  await forEachPart(body, type, async (part) => {
    const name = part.name.slice(0, 100);
    if (fields.has(name) || Object.hasOwn(files, name)) {
      throw ValidationException.of(name, `${name} was sent twice`);
    }
    if (!isFile(part)) return void fields.set(name, await readField(part, formCharset, limits));
    if (name !== 'manuscript' && name !== 'cover') {
      const message = `${name} is not a file that a book has: send manuscript or cover`;
      throw ValidationException.of(name, message);
    }
    // What a browser sends for a file input that was left alone.
    if (part.isEmpty && !part.fileName) return;
    if (part.isEmpty) throw ValidationException.of(name, `${name} is an empty file`);
    const file = await scratch.receive(name === 'cover' ? part.content : inspected(part));
    if (file.size > limits.uploadBytes) throw tooLarge();
    files[name] = { ...file, fileName: part.fileName };
  });
  return { fields: Object.fromEntries(fields), files };
}

/** A list or an object may come as a file of JSON, which is how a browser sends a Blob. */
function isFile({ name, fileName, mediaType }: Part): boolean {
  if (CHECKED_FIELDS.some((field) => field === name)) return false;
  return fileName !== undefined || mediaType === 'application/octet-stream';
}

async function readField(
  part: Part,
  formCharset: string | undefined,
  limits: Limits,
): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of part.content) {
    if ((size += chunk.length) > limits.jsonBytes)
      throw PayloadTooLargeException.over('A field', limits.jsonBytes);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const name = part.name.slice(0, 100);
  const text = decodeField(name, bytes, part.charset ?? (isUtf8(bytes) ? undefined : formCharset));
  return part.mediaType === 'application/json' && text ? parseJsonField(name, text) : text;
}

export function parseJsonField(name: string, text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw ValidationException.of(name, `${name} must be JSON: ${(error as Error).message}`);
  }
}

/** Passes a manuscript on, and at its end refuses a format that its two ends show to be unreadable. */
async function* inspected({ content, fileName }: Part): AsyncGenerator<Buffer> {
  let head = Buffer.alloc(0);
  let tail = head;
  for await (const chunk of content) {
    if (head.length < PEEK_BYTES) head = Buffer.concat([head, chunk]).subarray(0, PEEK_BYTES);
    tail = Buffer.concat([tail, chunk]).subarray(-PEEK_BYTES);
    yield chunk;
  }
  await refusingAs('manuscript', () => refuseUnsupportedFormat({ head, tail, fileName }));
}
