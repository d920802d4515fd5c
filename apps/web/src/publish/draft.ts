import {
  newDetails,
  newManuscript,
  PublishingFailure,
  type Submission,
} from '../service/publishing';
import { ServiceError } from '../service/request';
import type { Book } from '../service/types';
import { asSentence } from '../ui/format';

const NAMING_FIELDS = ['title', 'author', 'genre'] as const;
export const FURTHER_FIELDS = [
  'subtitle',
  'series',
  'publisher',
  'isbn',
  'language',
  'asin',
  'rights',
] as const;
const TEXT_FIELDS = [...NAMING_FIELDS, 'description', ...FURTHER_FIELDS] as const;
const FILE_FIELDS = ['manuscript', 'cover'] as const;

export type TextField = (typeof TEXT_FIELDS)[number];

/** What is in the form. */
export type Draft = Partial<Record<TextField, string> & Record<(typeof FILE_FIELDS)[number], File>>;

/** By field; `form` is for what belongs to none. */
export type Errors = Partial<Record<keyof Draft | 'form', string>>;

export function draftOf(book: Book): Draft {
  return Object.fromEntries(TEXT_FIELDS.map((name) => [name, book[name]]));
}

function changedFields(draft: Draft, book: Book | undefined): TextField[] {
  return TEXT_FIELDS.filter((name) => (draft[name] ?? '').trim() !== (book?.[name] ?? '').trim());
}

/** An update sends only what changed, so the service keeps the rest as it does for any client. */
export function formOf(draft: Draft, book: Book | undefined): FormData {
  const form = new FormData();
  const names = [...(draft.manuscript ? NAMING_FIELDS : []), ...changedFields(draft, book)];
  for (const name of names) form.set(name, draft[name]?.trim() ?? '');
  if (book && draft.manuscript) form.set('bookId', book.bookId);
  for (const name of FILE_FIELDS) if (draft[name]) form.set(name, draft[name]);
  return form;
}

export function submissionOf(draft: Draft, book: Book | undefined): Submission {
  const form = formOf(draft, book);
  return book && !draft.manuscript ? newDetails(book.bookId, form) : newManuscript(form);
}

/** What can be seen without uploading anything. The service checks the rest. */
export async function checkDraft(draft: Draft, book: Book | undefined): Promise<Errors> {
  const errors: Errors = {};
  if (!draft.genre) errors.genre = 'Choose a genre.';
  if (!book && !draft.manuscript) errors.manuscript = 'Choose a manuscript.';
  if (book && !draft.manuscript) {
    if (!draft.title?.trim()) errors.title = 'A book needs a title.';
    if (!draft.author?.trim()) errors.author = 'A book needs an author.';
    if (!draft.cover && changedFields(draft, book).length === 0) {
      errors.form = 'Nothing has changed yet. Edit a detail, or choose a manuscript or a cover.';
    }
  }
  for (const name of FILE_FIELDS) {
    // A browser refuses to send a file that was saved again after it was chosen.
    await draft[name]
      ?.slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        errors[name] = 'This file has changed or moved since you chose it. Choose it again.';
      });
  }
  return errors;
}

/** Puts each thing that went wrong beside the field that can mend it. */
export function errorsOf(error: Error, draft: Draft): Errors {
  if (error instanceof ServiceError && error.fields.length > 0) {
    const known: readonly string[] = [...TEXT_FIELDS, ...FILE_FIELDS];
    return Object.fromEntries(
      error.fields.map(({ field, message }) => [
        known.includes(field) ? field : 'form',
        asSentence(message),
      ]),
    );
  }
  const failed = error instanceof PublishingFailure;
  const message = `${failed ? 'The book was not published. ' : ''}${asSentence(error.message)}`;
  const aboutFile = failed || (error instanceof ServiceError && [413, 415].includes(error.status));
  const file =
    draft.cover && (!draft.manuscript || /\bcover\b/i.test(message)) ? 'cover' : 'manuscript';
  return { [aboutFile && draft[file] ? file : 'form']: message };
}
