import { openPublication, type Publication } from '../epub/publication';
import { inertType } from '../epub/resources';
import type { FormValues } from '../publish/form-values';
import type { Converted } from '../service/publishing';
import type { PrintFiles, Report } from '../service/types';

/** The book that a form's values would become. */
export interface Proof {
  values: FormValues;
  report: Report;
  book: Publication;
  epub: File;
  cover?: Blob;
  print?: PrintFiles;
}

export function proofOf(values: FormValues, { report, epub, print }: Converted): Proof {
  const book = openPublication(epub);
  const picture = book.archive.bytes(book.cover ?? '');
  return {
    values,
    report,
    book,
    print,
    epub: new File([epub], `${book.title} (preview).epub`, { type: 'application/epub+zip' }),
    cover: picture && new Blob([picture], { type: inertType(book.mediaTypes.get(book.cover!)) }),
  };
}
