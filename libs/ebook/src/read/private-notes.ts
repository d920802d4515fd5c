import type { ReadContext } from '../model/reader';

export function warnOfComments({ warnings, sentAsText }: ReadContext): void {
  const remains = sentAsText
    ? ' They are still readable in GetBook, which returns the text as it was sent.'
    : '';
  warnings.add(
    'COMMENTS_OMITTED',
    `Comments were left out of the book.${remains} Move any that readers need into notes.`,
  );
}
