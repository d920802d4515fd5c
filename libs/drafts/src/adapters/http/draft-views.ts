import { BookFieldsView, bookFieldsView } from '@app/catalog';
import { FAILURE_CODES, ReportView } from '@app/publishing';
import { ApiPartial } from '@app/platform';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { Draft, DraftState } from '../../domain/draft';
import { STATE_SCHEMA } from './draft-requests';

class FailureView {
  @ApiProperty({ enum: FAILURE_CODES, enumName: 'FailureCode' }) code!: string;
  @ApiProperty() message!: string;
}

class ChangesView {
  @ApiProperty({ type: [String], description: "Chapters' titles" }) added!: string[];
  @ApiProperty({ type: [String] }) removed!: string[];
  @ApiProperty({ type: [String] }) changed!: string[];
  @ApiProperty({ type: 'integer' }) wordsBefore!: number;
  @ApiProperty({ type: 'integer' }) wordsAfter!: number;
}

export class DraftSummary extends ApiPartial(BookFieldsView) {
  @ApiProperty() draftId!: string;
  @ApiProperty({ description: 'The same as the ETag header, for If-Match' }) etag!: string;
  @ApiProperty(STATE_SCHEMA) state!: DraftState;
  @ApiPropertyOptional() owner?: string;
  @ApiProperty({ format: 'date-time' }) createdAt!: string;
  @ApiProperty({ format: 'date-time' }) updatedAt!: string;
  @ApiPropertyOptional({ description: 'A new book shows it once it is SUBMITTED' }) bookId?: string;
  @ApiPropertyOptional({ type: 'integer', description: 'The version that it builds on' })
  baseVersion?: number;
  @ApiPropertyOptional({ description: 'Why it is FAILED' }) failure?: FailureView;
  @ApiPropertyOptional({ description: 'Why it was last returned' }) note?: string;
  @ApiPropertyOptional({ format: 'date-time' }) publishAt?: string;
  @ApiPropertyOptional() publishingRecordId?: string;
}

export class DraftView extends DraftSummary {
  @ApiPropertyOptional() report?: ReportView;
  @ApiPropertyOptional({ description: 'Against the version that it builds on' })
  changes?: ChangesView;
}

export class DraftAnswer {
  @ApiProperty() draft!: DraftView;
}

export class DraftsAnswer {
  @ApiProperty({ type: [DraftSummary] }) drafts!: DraftSummary[];
  @ApiPropertyOptional() nextCursor?: string;
}

export class DraftAcceptedAnswer {
  @ApiProperty() draftId!: string;
}

export function draftSummary(draft: Draft): DraftSummary {
  const { draftId, tag, state, owner, createdAt, updatedAt, base, edition } = draft;
  const { failure, note, publishAt, publishingRecordId } = draft;
  return {
    draftId,
    etag: `"${tag}"`,
    state,
    owner,
    createdAt,
    updatedAt,
    bookId: base || state === 'SUBMITTED' ? draft.bookId : undefined,
    baseVersion: base?.version,
    ...(edition ? bookFieldsView(edition.content) : fieldsAsSent(draft)),
    failure,
    note,
    publishAt,
    publishingRecordId,
  };
}

/** Until it is converted, a draft shows just what it was given. */
function fieldsAsSent({ names, revision }: Draft): Partial<BookFieldsView> {
  const given = Object.entries(revision.changes).filter(
    ([, value]) => value !== null && value !== undefined,
  );
  return { ...names, ...Object.fromEntries(given) };
}
