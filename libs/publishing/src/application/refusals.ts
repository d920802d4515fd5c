import { ManuscriptError } from '@app/ebook';
import {
  PayloadTooLargeException,
  ServiceUnavailableException,
  UnsupportedMediaTypeException,
  ValidationException,
} from '@app/platform';
import { ConversionCrash } from '../domain/failure';

/** Runs a check while the caller is still waiting, so that a refusal becomes the answer. */
export async function refusingAs<Result>(
  field: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ConversionCrash) throw new ServiceUnavailableException(error.message);
    if (!(error instanceof ManuscriptError)) throw error;
    if (error.code === 'UNSUPPORTED_FORMAT') throw new UnsupportedMediaTypeException(error.message);
    if (error.code === 'OVER_LIMIT') throw new PayloadTooLargeException(error.message);
    throw ValidationException.of(error.code === 'BAD_COVER' ? 'cover' : field, error.message);
  }
}
