import { type Caller, CurrentCaller } from '@app/access';
import { Operation, PageQuery, validQuery, WaitField } from '@app/platform';
import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { GetPublishingStatus } from '../../application/get-publishing-status';
import { ListSubmissions } from '../../application/list-submissions';
import { StatusAnswer, statusView, SubmissionsAnswer, submissionView } from './publishing-views';

class StatusQuery {
  @WaitField('Seconds to hold the answer until the history ends')
  wait: number = 0;
}

@ApiTags('Publishing')
@Controller('publishing-status')
export class StatusController {
  constructor(
    private readonly getStatus: GetPublishingStatus,
    private readonly listSubmissions: ListSubmissions,
  ) {}

  @Get()
  @Operation('ListSubmissions', "The caller's submissions, newest first, each with its last status")
  @ApiOkResponse({ type: SubmissionsAnswer })
  async list(
    @CurrentCaller() caller: Caller,
    @Query(validQuery(PageQuery)) query: PageQuery,
  ): Promise<SubmissionsAnswer> {
    const { items, nextCursor } = await this.listSubmissions.execute(caller, query);
    return { submissions: items.map(submissionView), nextCursor };
  }

  @Get(':publishingRecordId')
  @Operation('GetPublishingStatus', "A submission's history, in life-cycle order")
  @ApiOkResponse({ type: StatusAnswer })
  async get(
    @CurrentCaller() caller: Caller,
    @Param('publishingRecordId') id: string,
    @Query(validQuery(StatusQuery)) { wait }: StatusQuery,
  ): Promise<StatusAnswer> {
    const history = await this.getStatus.execute(caller, id, wait);
    return { publishingStatusHistory: history.map(statusView) };
  }
}
