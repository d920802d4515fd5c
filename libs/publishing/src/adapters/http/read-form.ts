import {
  errorField,
  isOutage,
  type Limits,
  PayloadTooLargeException,
  ServiceError,
  ValidationException,
} from '@app/platform';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import type { Upload, UploadField, Uploads } from '../../application/uploads';

/** Room for the fields and boundaries around a file that is right at the limit. */
const FORM_OVERHEAD_BYTES = 64 * 1024;
const MAX_PARTS = 50;

export interface Form {
  fields: Record<string, unknown>;
  files: Partial<Record<UploadField, Upload>>;
}

/** Fills `form` as the parts arrive, so the caller can discard its files whatever happens. */
export async function readForm(
  request: FastifyRequest,
  form: Form,
  uploads: Uploads,
  limits: Limits,
): Promise<void> {
  const tooLarge = (): Error => PayloadTooLargeException.over('An upload', limits.uploadBytes);
  const declaredBytes = Number(request.headers['content-length']);
  if (declaredBytes > limits.uploadBytes + FORM_OVERHEAD_BYTES) throw tooLarge();
  const parts = request.parts({
    limits: { fileSize: limits.uploadBytes, fieldSize: limits.jsonBytes, parts: MAX_PARTS },
  });
  try {
    for await (const part of parts) {
      const name = part.fieldname;
      if (Object.hasOwn(form.fields, name) || Object.hasOwn(form.files, name)) {
        throw ValidationException.of(name, `${name} was sent twice`);
      }
      if (part.type === 'file') await readFile(part, form, uploads, tooLarge);
      else if (part.valueTruncated)
        throw PayloadTooLargeException.over('A field', limits.jsonBytes);
      else form.fields[name] = part.value;
    }
  } catch (error) {
    if (errorField(error, 'code') === 'FST_REQ_FILE_TOO_LARGE') throw tooLarge();
    if (error instanceof ServiceError || (isOutage(error) && !request.raw.errored)) throw error;
    const cause = errorField(error, 'message');
    throw ValidationException.of('body', `body is not a whole multipart form: ${cause}`);
  }
}

async function readFile(
  { fieldname: field, filename, file }: MultipartFile,
  form: Form,
  uploads: Uploads,
  tooLarge: () => Error,
): Promise<void> {
  if (field !== 'manuscript' && field !== 'cover') {
    throw ValidationException.of(
      field,
      `${field} is not a file that a book has: send manuscript or cover`,
    );
  }
  file.once('limit', () => file.destroy(tooLarge()));
  const chunks = file.iterator({ destroyOnReturn: false }) as AsyncIterableIterator<Buffer>;
  const first = await chunks.next();
  // What a browser sends for a file input that was left alone.
  if (first.done && !filename) return;
  async function* content(): AsyncGenerator<Buffer> {
    if (!first.done) yield first.value;
    yield* chunks;
    if (file.truncated) throw tooLarge();
  }
  form.files[field] = await uploads.receive(field, content(), filename?.slice(-255).toWellFormed());
}
