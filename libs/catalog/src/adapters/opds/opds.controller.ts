import { Operation, publicUrlOf, Settings, validQuery } from '@app/platform';
import { Controller, Get, Header, Query, Req } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ListBooks } from '../../application/list-books';
import type { BookVersion } from '../../domain/book-version';
import { BooksQuery } from '../http/book-queries';
import { ACQUISITION, NAVIGATION, OPEN_SEARCH, OpdsFeeds } from './opds-feeds';

@ApiTags('OPDS')
@Controller('opds')
export class OpdsController {
  constructor(
    private readonly listBooks: ListBooks,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Operation('OpdsStart', 'The OPDS 1.2 catalog, for reading apps', 'read')
  @Header('content-type', NAVIGATION)
  @ApiProduces(NAVIGATION)
  async start(@Req() request: FastifyRequest): Promise<string> {
    return this.feedsFor(request).start(await this.newest());
  }

  @Get('genres')
  @Operation('OpdsGenres', 'Navigation by genre', 'read')
  @Header('content-type', NAVIGATION)
  @ApiProduces(NAVIGATION)
  async genres(@Req() request: FastifyRequest): Promise<string> {
    return this.feedsFor(request).genres(await this.newest());
  }

  @Get('books')
  @Operation('OpdsBooks', 'A page of books, or of search results', 'read')
  @Header('content-type', ACQUISITION)
  @ApiProduces(ACQUISITION)
  async books(
    @Req() request: FastifyRequest,
    @Query(validQuery(BooksQuery)) query: BooksQuery,
  ): Promise<string> {
    return this.feedsFor(request).books(query, await this.listBooks.execute(query));
  }

  @Get('search.xml')
  @Operation('OpdsOpenSearch', 'The OpenSearch description', 'read')
  @Header('content-type', OPEN_SEARCH)
  @ApiProduces(OPEN_SEARCH)
  openSearch(@Req() request: FastifyRequest): string {
    return this.feedsFor(request).openSearch();
  }

  private feedsFor(request: FastifyRequest): OpdsFeeds {
    return new OpdsFeeds(publicUrlOf(request, this.settings));
  }

  private async newest(): Promise<BookVersion[]> {
    return (await this.listBooks.execute({ limit: 1 })).items;
  }
}
