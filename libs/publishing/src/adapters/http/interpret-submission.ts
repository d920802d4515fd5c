import { DESCRIPTIVE_FIELDS } from '@app/catalog';
import { bylineOf, CHECKED_FIELDS } from '@app/ebook';
import { checkFields, type FieldError, type Limits, ValidationException } from '@app/platform';
import type { Submission } from '../../application/submission';
import type { BookChanges } from '../../domain/book-publish-request';
import { ManuscriptFields, PatchFields, SubmitFields } from './book-fields';
import type { Form } from './read-form';
import { takeStructuredFields } from './structured-fields';

/** A preview and a draft are like a submit, but with a `bookId` they may use the held manuscript. */
export type SubmissionMode = 'submit' | 'preview' | 'draft' | 'patch' | 'draft-patch';

const FIELDS_OF = {
  submit: SubmitFields,
  preview: SubmitFields,
  draft: SubmitFields,
  patch: PatchFields,
  'draft-patch': ManuscriptFields,
};

const CLEARABLE = new Set<string>([...DESCRIPTIVE_FIELDS, ...CHECKED_FIELDS, 'buyUrl']);
const NEVER_BLANK = ['title', 'author', 'genre'];

export function interpretSubmission(
  { fields: sent, files }: Form,
  { mode, isForm, limits }: { mode: SubmissionMode; isForm: boolean; limits: Limits },
): Submission {
  const structured = takeStructuredFields(sent, isForm);
  const given = isForm ? filledIn(structured.rest) : structured.rest;
  const { dto, errors } = checkFields<SubmitFields>(FIELDS_OF[mode], given, 'refuse');
  const { text, format, bookId, ...flat } = dto;
  const { corrections, pages, ...short } = structured.fields;
  const isPatch = mode === 'patch' || mode === 'draft-patch';
  const usesHeld = mode !== 'submit' && bookId != null && !files.manuscript && given.text == null;

  let required = files.manuscript ? ['genre'] : [...NEVER_BLANK, 'text'];
  if (isPatch || usesHeld) required = NEVER_BLANK.filter((field) => field in given);
  if (mode === 'draft-patch' && typeof given.text === 'string') required.push('text');
  // Taking it for "absent" would publish a second book where an update was meant.
  if (!isPatch && typeof given.bookId === 'string') required.push('bookId');
  const filled: Record<string, unknown> = {
    ...dto,
    author: dto.author ?? bylineOf(short.contributors),
  };
  errors.push(
    ...structured.errors,
    ...required
      .filter((field) => filled[field] == null)
      .map((field) => fault(field, 'must not be blank')),
    ...tooLong(dto, limits),
  );
  if (files.manuscript && text) errors.push(fault('text', 'must not come with a manuscript file'));
  if (files.manuscript && mode === 'patch')
    errors.push(fault('manuscript', 'goes to POST /books, with this bookId'));
  if (errors.length > 0) throw new ValidationException(errors);

  const changes = withoutEmpty({ ...flat, ...short });
  const parts = { text: text ?? undefined, corrections, pages, ...files };
  if (
    mode === 'patch' &&
    Object.values({ ...changes, ...parts }).every((value) => value === undefined)
  ) {
    throw ValidationException.of('body', 'body must hold a field to change, or a cover');
  }
  return { bookId: bookId ?? undefined, format: format ?? undefined, changes, ...parts };
}

function fault(field: string, problem: string): FieldError {
  return { field, message: `${field} ${problem}` };
}

function tooLong(fields: PatchFields, { titleLength }: Limits): FieldError[] {
  const isTooLong = (value: unknown): boolean =>
    typeof value === 'string' && [...value.slice(0, titleLength * 2 + 1)].length > titleLength;
  return (['title', 'author'] as const)
    .filter((field) => isTooLong(fields[field]))
    .map((field) => fault(field, `may be ${titleLength} characters at most`));
}

/** A form has no null: an empty value clears an optional field, and leaves any other out. */
function filledIn(fields: Form['fields']): Form['fields'] {
  const filled = Object.entries(fields).filter(
    ([name, value]) => value !== '' || CLEARABLE.has(name),
  );
  const notAFile = filled.find(([name]) => name === 'manuscript' || name === 'cover')?.[0];
  if (notAFile)
    throw new ValidationException([fault(notAFile, 'must be a file, with a file name')]);
  return Object.fromEntries(filled);
}

/** Null has a meaning only for a field that can be cleared. */
function withoutEmpty(fields: object): BookChanges {
  return Object.fromEntries(
    Object.entries(fields).filter(
      ([name, value]) => value != null || (value === null && CLEARABLE.has(name)),
    ),
  );
}
