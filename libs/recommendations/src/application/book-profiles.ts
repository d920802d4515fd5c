import { BookTexts, type BookVersion } from '@app/catalog';
import { isOutage, Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import { type BookProfile, profileOf } from '../domain/profile/book-profile';

const HTML_MARKUP = /<[^<>]{1,2000}>|&#?\w{1,10};/g;

/** Makes a stored version's profile from its stored text. */
@Injectable()
export class BookProfiles {
  constructor(
    private readonly texts: BookTexts,
    private readonly log: Log,
  ) {}

  async of(book: BookVersion): Promise<BookProfile> {
    return profileOf(book, Buffer.from(await this.plainTextOf(book)));
  }

  /** A book whose text is lost or damaged can still be found by its title. */
  private async plainTextOf(book: BookVersion): Promise<string> {
    const manuscript = book.files?.manuscript;
    try {
      const text = await this.texts.of(book);
      // Text that was sent as `text` is kept exactly, with its tags.
      const isHtml = manuscript?.kind === 'text' && manuscript.format === 'html';
      return isHtml ? text.replace(HTML_MARKUP, ' ') : text;
    } catch (error) {
      if (isOutage(error)) throw error;
      this.log.warn({ bookId: book.bookId, err: error }, 'Indexing a book without its text');
      return '';
    }
  }
}
