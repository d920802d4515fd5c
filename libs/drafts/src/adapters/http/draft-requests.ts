import {
  IsIn,
  IsISO8601,
  IsOptional,
  IsString,
  MaxLength,
  PageQuery,
  Rule,
  WaitField,
} from '@app/platform';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { DRAFT_STATES, type DraftState } from '../../domain/draft';

const MAX_NOTE_LENGTH = 10_000;
/** A time with no zone would mean whatever the server's clock is set to. */
const ZONED_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:?\d\d)$/;
const TIME_FAULT = 'must be an ISO time with a zone, such as 2031-05-04T09:00:00Z';

export const STATE_SCHEMA = { enum: DRAFT_STATES, enumName: 'DraftState' };

export class DraftsQuery extends PageQuery {
  @ApiPropertyOptional(STATE_SCHEMA)
  @IsOptional()
  @IsIn(DRAFT_STATES)
  state?: DraftState;
}

export class WaitQuery {
  @WaitField('Seconds to hold the answer while the draft converts')
  wait: number = 0;
}

export class PublishDraftBody {
  @ApiPropertyOptional({
    type: String,
    format: 'date-time',
    nullable: true,
    description: "When to publish. Left out: the author's time if it is in review, or else at once",
  })
  @IsOptional()
  @IsISO8601({ strict: true }, { message: `at ${TIME_FAULT}` })
  @Rule('zonedTime', (at) =>
    typeof at === 'string' && ZONED_TIME.test(at) && !Number.isNaN(Date.parse(at))
      ? undefined
      : TIME_FAULT,
  )
  at?: string | null;
}

export class ReturnDraftBody {
  @ApiPropertyOptional({ maxLength: MAX_NOTE_LENGTH, example: 'Chapter 3 has no ending.' })
  @IsOptional()
  @MaxLength(MAX_NOTE_LENGTH)
  @IsString()
  note?: string;
}
