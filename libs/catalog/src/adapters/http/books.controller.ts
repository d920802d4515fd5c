import { type Caller, CurrentCaller } from '@app/access';
import { Operation, validQuery } from '@app/platform';
import { Controller, Delete, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiQuery, ApiTags } from '@nestjs/swagger';
import { GetBook } from '../../application/get-book';
import { ListBooks } from '../../application/list-books';
import { RemoveBook } from '../../application/remove-book';
import { BooksQuery, RecommendationsQuery, WithText } from './book-queries';
import {
  BooksAnswer,
  bookView,
  GetBookAnswer,
  RecommendationsAnswer,
  recommendationView,
} from './book-views';

@ApiTags('Catalog')
@Controller('books')
export class BooksController {
  constructor(
    private readonly getBook: GetBook,
    private readonly listBooks: ListBooks,
    private readonly removeBook: RemoveBook,
  ) {}

  @Get()
  @Operation('ListBooks', 'Active books: newest first, or best match first with q', 'read')
  @ApiOkResponse({ type: BooksAnswer })
  async list(@Query(validQuery(BooksQuery)) query: BooksQuery): Promise<BooksAnswer> {
    const { items, nextCursor } = await this.listBooks.execute(query);
    return { books: items.map((book) => bookView(book)), nextCursor };
  }

  @Get(':bookId')
  @Operation('GetBook', 'The active version of a book, with three recommendations', 'read')
  @ApiQuery({ name: 'text', type: Boolean, required: false })
  @ApiOkResponse({ type: GetBookAnswer })
  async get(
    @Param('bookId') bookId: string,
    @WithText() withText: boolean,
  ): Promise<GetBookAnswer> {
    const { book, text, recommendations } = await this.getBook.execute(bookId, withText);
    return { book: bookView(book, text), recommendations: recommendations.map(recommendationView) };
  }

  @Get(':bookId/recommendations')
  @Operation('GetRecommendations', 'Related books, best first', 'read')
  @ApiOkResponse({ type: RecommendationsAnswer })
  async recommendations(
    @Param('bookId') bookId: string,
    @Query(validQuery(RecommendationsQuery)) { limit }: RecommendationsQuery,
  ): Promise<RecommendationsAnswer> {
    const books = await this.getBook.recommendations(bookId, limit);
    return { recommendations: books.map(recommendationView) };
  }

  @Delete(':bookId')
  @Operation('RemoveBookFromCatalog', 'Withdraw a book; its versions are kept')
  @ApiOkResponse({ schema: { type: 'object' } })
  async remove(@CurrentCaller() caller: Caller, @Param('bookId') bookId: string): Promise<object> {
    await this.removeBook.execute(caller, bookId);
    return {};
  }
}
