import { ServiceError } from '@app/platform';

export class BookNotFoundException extends ServiceError {
  readonly kind = 'not-found';

  static of(bookId: string): BookNotFoundException {
    return new BookNotFoundException(`No book found for id: ${bookId}`);
  }
}
