import { Log } from '@app/platform';
import { Injectable } from '@nestjs/common';
import type { BookVersion } from '../domain/book-version';
import { Recommender } from '../domain/discovery';
import { BookTexts } from './book-texts';
import { FindBook } from './find-book';

const RECOMMENDATIONS = 3;
const RECOMMENDATIONS_TIMEOUT_MS = 1000;

export interface BookWithRecommendations {
  book: BookVersion;
  text?: string;
  recommendations: BookVersion[];
}

@Injectable()
export class GetBook {
  constructor(
    private readonly find: FindBook,
    private readonly texts: BookTexts,
    private readonly recommender: Recommender,
    private readonly log: Log,
  ) {}

  async execute(bookId: string, withText: boolean): Promise<BookWithRecommendations> {
    const book = await this.find.active(bookId);
    const recommendations = this.recommendationsOrNone(book);
    const text = withText ? await this.texts.of(book) : undefined;
    return { book, text, recommendations: await recommendations };
  }

  async recommendations(bookId: string, limit: number): Promise<BookVersion[]> {
    return this.recommender.related(await this.find.active(bookId), limit);
  }

  private async recommendationsOrNone(book: BookVersion): Promise<BookVersion[]> {
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error('Too slow')), RECOMMENDATIONS_TIMEOUT_MS);
        this.recommender.related(book, RECOMMENDATIONS).then(resolve, reject);
      });
    } catch (error) {
      this.log.warn({ bookId: book.bookId, err: error }, 'Answering without recommendations');
      return [];
    } finally {
      clearTimeout(timer);
    }
  }
}
