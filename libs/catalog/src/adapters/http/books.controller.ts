import { type Caller, CurrentCaller, mayReadWholeBook } from '@app/access';
import {
  EMPTY_ANSWER,
  ifMatchOf,
  Operation,
  sendTaggedJson,
  Settings,
  validQuery,
} from '@app/platform';
import { Controller, Delete, Get, HttpCode, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiAcceptedResponse, ApiOkResponse, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { EraseBook } from '../../application/erase-book';
import { GetBook } from '../../application/get-book';
import { ListBooks } from '../../application/list-books';
import { RemoveBook } from '../../application/remove-book';
import { ApiIfMatch } from './api-version-params';
import { BooksQuery, RecommendationsQuery, RemoveQuery, wantsText } from './book-queries';
import {
  BooksAnswer,
  bookView,
  GetBookAnswer,
  RecommendationsAnswer,
  recommendationView,
} from './book-views';
import { getBookAnswer } from './get-book-answers';

@ApiTags('Catalog')
@Controller('books')
export class BooksController {
  constructor(
    private readonly getBook: GetBook,
    private readonly listBooks: ListBooks,
    private readonly removeBook: RemoveBook,
    private readonly eraseBook: EraseBook,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Operation('ListBooks', 'Books: newest first, best match first, or in series order', 'catalog')
  @ApiOkResponse({ type: BooksAnswer })
  async list(
    @CurrentCaller() caller: Caller,
    @Query(validQuery(BooksQuery)) query: BooksQuery,
  ): Promise<BooksAnswer> {
    const { items, nextCursor } = await this.listBooks.execute(caller, query);
    return { books: items.map((book) => bookView(book)), nextCursor };
  }

  @Get(':bookId')
  @Operation('GetBook', 'The active version of a book, with three recommendations', 'catalog')
  @ApiQuery({ name: 'text', type: Boolean, required: false })
  @ApiOkResponse({ type: GetBookAnswer })
  async get(@Param('bookId') bookId: string, @Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const withText = wantsText(request) && mayReadWholeBook(request.caller, this.settings);
    sendTaggedJson(reply, getBookAnswer(await this.getBook.execute(bookId, withText)));
  }

  @Get(':bookId/recommendations')
  @Operation('GetRecommendations', 'Related books, best first', 'catalog')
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
  @ApiIfMatch()
  @ApiOkResponse(EMPTY_ANSWER)
  async remove(
    @Req() request: FastifyRequest,
    @Param('bookId') bookId: string,
    @Query(validQuery(RemoveQuery)) { block }: RemoveQuery,
  ): Promise<object> {
    await this.removeBook[block ? 'block' : 'execute'](request.caller, bookId, ifMatchOf(request));
    return {};
  }

  @Post(':bookId/erase')
  @HttpCode(202)
  @Operation('EraseBook', "Destroy a removed book's text and files for good", 'editor')
  @ApiAcceptedResponse(EMPTY_ANSWER)
  async erase(@CurrentCaller() caller: Caller, @Param('bookId') bookId: string): Promise<object> {
    await this.eraseBook.execute(caller, bookId);
    return {};
  }
}
