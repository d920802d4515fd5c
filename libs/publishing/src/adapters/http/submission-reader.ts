import { DESCRIPTIVE_FIELDS } from '@app/catalog';
import { checkFields, type FieldError, Settings, ValidationException } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import type { Submission } from '../../application/submission';
import { Uploads } from '../../application/uploads';
import type { BookChanges } from '../../domain/book-publish-request';
import { PatchFields, SubmitFields } from './book-fields';
import { type Form, readForm } from './read-form';

const CLEARABLE = new Set<string>(DESCRIPTIVE_FIELDS);

/** Turns a JSON body or a multipart form into a Submission, or names every field at fault. */
@Injectable()
export class SubmissionReader {
  constructor(
    private readonly uploads: Uploads,
    private readonly settings: Settings,
  ) {}

  submit(request: FastifyRequest): Promise<Submission> {
    return this.read(request, ({ fields, files }) => {
      const { dto, errors } = checkFields(SubmitFields, fields, 'refuse');
      const { text, format, bookId, ...changes } = dto;
      const required = files.manuscript ? ['genre'] : ['title', 'author', 'genre', 'text'];
      errors.push(...blank(dto, required), ...this.tooLong(dto));
      // Taking it for "absent" would publish a second book where an update was meant.
      if (typeof fields.bookId === 'string') errors.push(...blank(dto, ['bookId']));
      if (files.manuscript && text)
        errors.push(fault('text', 'must not come with a manuscript file'));
      if (errors.length > 0) throw new ValidationException(errors);
      return {
        bookId: bookId ?? undefined,
        text: text ?? undefined,
        format: format ?? undefined,
        changes: withoutEmpty(changes),
        ...files,
      };
    });
  }

  patch(request: FastifyRequest, bookId: string): Promise<Submission> {
    return this.read(request, ({ fields, files: { cover, manuscript } }) => {
      const { dto, errors } = checkFields(PatchFields, fields, 'refuse');
      const given = ['title', 'author', 'genre'].filter((field) => field in fields);
      errors.push(...blank(dto, given), ...this.tooLong(dto));
      if (manuscript) errors.push(fault('manuscript', 'goes to POST /books, with this bookId'));
      if (errors.length > 0) throw new ValidationException(errors);
      const changes = withoutEmpty(dto);
      if (cover || Object.keys(changes).length > 0) return { bookId, changes, cover };
      throw ValidationException.of('body', 'body must hold a field to change, or a cover');
    });
  }

  private async read(
    request: FastifyRequest,
    interpret: (form: Form) => Submission,
  ): Promise<Submission> {
    if (!request.isMultipart()) return interpret({ fields: jsonFields(request.body), files: {} });
    const form: Form = { fields: {}, files: {} };
    try {
      await readForm(request, form, this.uploads, this.settings.limits);
      return interpret({ ...form, fields: filledIn(form.fields) });
    } catch (error) {
      await this.uploads.discard(form.files.manuscript, form.files.cover);
      throw error;
    }
  }

  private tooLong(fields: PatchFields): FieldError[] {
    const { titleLength } = this.settings.limits;
    const isTooLong = (value: unknown): boolean =>
      typeof value === 'string' && [...value.slice(0, titleLength * 2 + 1)].length > titleLength;
    return (['title', 'author'] as const)
      .filter((field) => isTooLong(fields[field]))
      .map((field) => fault(field, `may be ${titleLength} characters at most`));
  }
}

function fault(field: string, problem: string): FieldError {
  return { field, message: `${field} ${problem}` };
}

function blank(fields: object, required: string[]): FieldError[] {
  return required
    .filter((field) => (fields as Record<string, unknown>)[field] == null)
    .map((field) => fault(field, 'must not be blank'));
}

function jsonFields(body: unknown = {}): Record<string, unknown> {
  if (typeof body === 'object' && body && !Array.isArray(body)) return { ...body };
  throw ValidationException.of('body', 'body must be a JSON object');
}

/** A form has no null: an empty value clears a descriptive field, and leaves any other out. */
function filledIn(fields: Form['fields']): Form['fields'] {
  const filled = Object.entries(fields).filter(
    ([name, value]) => value !== '' || CLEARABLE.has(name),
  );
  const notAFile = filled.find(([name]) => name === 'manuscript' || name === 'cover')?.[0];
  if (notAFile)
    throw new ValidationException([fault(notAFile, 'must be a file, with a file name')]);
  return Object.fromEntries(filled);
}

/** Null has a meaning only for descriptive fields. */
function withoutEmpty(fields: PatchFields): BookChanges {
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([name, value]) => value != null || (value === null && CLEARABLE.has(name)),
    ),
  );
}
