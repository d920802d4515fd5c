import { type Caller, CurrentCaller } from '@app/access';
import { Operation, validQuery } from '@app/platform';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiQuery, ApiTags } from '@nestjs/swagger';
import { BookTexts } from '../../application/book-texts';
import { FindBook } from '../../application/find-book';
import { ListVersions } from '../../application/list-versions';
import type { VersionRef } from '../../domain/book-version';
import { ApiVersionParams } from './api-version-params';
import { PageQuery, VersionParam, WithText } from './book-queries';
import { BookAnswer, bookView, VersionsAnswer, versionView } from './book-views';

@ApiTags('Versions')
@Controller('books/:bookId/versions')
export class VersionsController {
  constructor(
    private readonly listVersions: ListVersions,
    private readonly find: FindBook,
    private readonly texts: BookTexts,
  ) {}

  @Get()
  @Operation('ListVersions', "A book's versions, newest first, also after its removal")
  @ApiOkResponse({ type: VersionsAnswer })
  async list(
    @CurrentCaller() caller: Caller,
    @Param('bookId') bookId: string,
    @Query(validQuery(PageQuery)) query: PageQuery,
  ): Promise<VersionsAnswer> {
    const { items, nextCursor } = await this.listVersions.execute(caller, bookId, query);
    return { versions: items.map(versionView), nextCursor };
  }

  @Get(':version')
  @Operation('GetVersion', 'One version of a book')
  @ApiVersionParams()
  @ApiQuery({ name: 'text', type: Boolean, required: false })
  @ApiOkResponse({ type: BookAnswer })
  async get(
    @CurrentCaller() caller: Caller,
    @VersionParam() ref: VersionRef,
    @WithText() withText: boolean,
  ): Promise<BookAnswer> {
    const book = await this.find.managedVersion(caller, ref);
    return { book: bookView(book, withText ? await this.texts.of(book) : undefined) };
  }
}
