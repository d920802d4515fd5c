import { PublishingFailure } from '../service/publishing';
import { ServiceError } from '../service/request';
import type { BookFields } from '../service/types';
import { asSentence } from '../ui/format';
import { FILE_FIELDS, type FormValues, VALUE_FIELDS } from './form-values';

/** By field; `form` is for what belongs to none. */
export type Errors = Partial<Record<keyof FormValues | 'form', string>>;

const WITHOUT_PLACE_FOR_ERROR = ['theme', 'punctuation', 'corrections'];

/** What can be seen without uploading anything. The service checks the rest. */
export async function checkValues(
  values: FormValues,
  base: BookFields | undefined,
): Promise<Errors> {
  const errors: Errors = {};
  if (!values.genre) errors.genre = 'Choose a genre.';
  if (!base && !values.manuscript) errors.manuscript = 'Choose a manuscript.';
  if (base?.title && !values.manuscript) {
    if (!values.title?.trim()) errors.title = 'A book needs a title.';
    if (!values.author?.trim()) errors.author = 'A book needs an author.';
  }
  for (const name of FILE_FIELDS) {
    // A browser refuses to send a file that was saved again after it was chosen.
    await values[name]
      ?.slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        errors[name] = 'This file has changed or moved since you chose it. Choose it again.';
      });
  }
  return errors;
}

/** Puts each thing that went wrong beside the field that can put it right. */
export function errorsOf(error: Error, values: FormValues): Errors {
  if (error instanceof ServiceError && error.fields.length > 0) {
    const known: string[] = [...VALUE_FIELDS, ...FILE_FIELDS].filter(
      (name) => !WITHOUT_PLACE_FOR_ERROR.includes(name),
    );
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
    values.cover && (!values.manuscript || /\bcover\b/i.test(message)) ? 'cover' : 'manuscript';
  return { [aboutFile && values[file] ? file : 'form']: message };
}
