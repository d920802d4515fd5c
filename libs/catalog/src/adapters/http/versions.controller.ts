import { type Caller, CurrentCaller } from '@app/access';
import { Operation, PageQuery, validQuery } from '@app/platform';
import { Controller, Get, Param, Query, Req } from '@nestjs/common';
import { ApiOkResponse, ApiQuery, ApiTags } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { BookTexts } from '../../application/book-texts';
import { FindBook } from '../../application/find-book';
import { ListVersions } from '../../application/list-versions';
import { StoredFields } from '../../application/stored-fields';
import type { VersionRef } from '../../domain/book-version';
import { ApiVersionParams } from './api-version-params';
import { VersionParam, wantsText } from './book-queries';
import { BookVersionAnswer, bookView, VersionsAnswer, versionView } from './book-views';

@ApiTags('Versions')
@Controller('books/:bookId/versions')
export class VersionsController {
  constructor(
    private readonly listVersions: ListVersions,
    private readonly find: FindBook,
    private readonly texts: BookTexts,
    private readonly storedFields: StoredFields,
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
  @Operation('GetVersion', 'One version of a book, with its corrections and pages')
  @ApiVersionParams()
  @ApiQuery({ name: 'text', type: Boolean, required: false })
  @ApiOkResponse({ type: BookVersionAnswer })
  async get(
    @Req() request: FastifyRequest,
    @VersionParam() ref: VersionRef,
  ): Promise<BookVersionAnswer> {
    const book = await this.find.managedVersion(request.caller, ref);
    const text = wantsText(request) ? await this.texts.of(book) : undefined;
    return { book: { ...bookView(book, text), ...(await this.storedFields.of(book)) } };
  }
}
