import { CatalogRepository } from '@app/catalog';
import type { Warning } from '@app/ebook';
import { Injectable } from '@nestjs/common';

@Injectable()
export class IsbnCheck {
  constructor(private readonly catalog: CatalogRepository) {}

  /** Names the other book by its id alone, so that erasing it leaves none of its words here. */
  async warningsFor(bookId: string, isbns: (string | undefined)[]): Promise<Warning[]> {
    const warnings: Warning[] = [];
    for (const isbn of new Set(isbns)) {
      if (!isbn) continue;
      const { books } = await this.catalog.list({ isbn }, 2);
      const other = books.find((book) => book.bookId !== bookId);
      if (!other) continue;
      const message = `Another book, ${other.bookId}, has the ISBN ${isbn}. Stores want one for each book and format.`;
      warnings.push({ code: 'ISBN_IN_USE', message });
    }
    return warnings;
  }
}
