import { Operation, publicUrlOf, Settings, validQuery } from '@app/platform';
import { Controller, Get, Header, Query, Req } from '@nestjs/common';
import { ApiOkResponse, ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ListBooks } from '../../application/list-books';
import type { BookVersion } from '../../domain/book-version';
import { CatalogQuery } from '../http/book-queries';
import { ACQUISITION } from './opds-entry';
import { NAVIGATION, OPEN_SEARCH, OpdsFeeds } from './opds-feeds';

@ApiTags('OPDS')
@ApiOkResponse({ schema: { type: 'string' } })
@Controller('opds')
export class OpdsController {
  constructor(
    private readonly listBooks: ListBooks,
    private readonly settings: Settings,
  ) {}

  @Get()
  @Operation('OpdsStart', 'The OPDS 1.2 catalog, for reading apps', 'catalog')
  @Header('content-type', NAVIGATION)
  @ApiProduces(NAVIGATION)
  async start(@Req() request: FastifyRequest): Promise<string> {
    return this.feedsFor(request).start(await this.newest(request));
  }

  @Get('genres')
  @Operation('OpdsGenres', 'Navigation by genre', 'catalog')
  @Header('content-type', NAVIGATION)
  @ApiProduces(NAVIGATION)
  async genres(@Req() request: FastifyRequest): Promise<string> {
    return this.feedsFor(request).genres(await this.newest(request));
  }

  @Get('books')
  @Operation('OpdsBooks', 'A page of books, or of search results', 'catalog')
  @Header('content-type', ACQUISITION)
  @ApiProduces(ACQUISITION)
  async books(
    @Req() request: FastifyRequest,
    @Query(validQuery(CatalogQuery)) query: CatalogQuery,
  ): Promise<string> {
    return this.feedsFor(request).books(query, await this.listBooks.execute(request.caller, query));
  }

  @Get('search.xml')
  @Operation('OpdsOpenSearch', 'The OpenSearch description', 'catalog')
  @Header('content-type', OPEN_SEARCH)
  @ApiProduces(OPEN_SEARCH)
  openSearch(@Req() request: FastifyRequest): string {
    return this.feedsFor(request).openSearch();
  }

  private feedsFor(request: FastifyRequest): OpdsFeeds {
    const { siteName: name, readAccess } = this.settings;
    const base = publicUrlOf(request, this.settings);
    return new OpdsFeeds({ base, name, offersSamples: readAccess === 'samples' });
  }

  private async newest({ caller }: FastifyRequest): Promise<BookVersion[]> {
    return (await this.listBooks.execute(caller, { limit: 1 })).items;
  }
}
