import { MANUSCRIPT_FORMATS, OUTLINE_ROLES, WARNING_CODES } from '@app/ebook';
import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { ListedSubmission } from '../../application/list-submissions';
import { FAILURE_CODES } from '../../domain/failure';
import { STATUSES, type StatusRecord } from '../../domain/publishing-status';
import { THEME } from './field-schemas';

class WarningView {
  @ApiProperty({ enum: WARNING_CODES, enumName: 'WarningCode' }) code!: string;
  @ApiProperty() message!: string;
  @ApiPropertyOptional({ description: 'How the paragraph in question begins' }) at?: string;
  @ApiPropertyOptional({ type: 'integer' }) occurrence?: number;
  @ApiPropertyOptional() chapter?: string;
}

class OutlineEntryView {
  @ApiProperty() title!: string;
  @ApiProperty({ enum: OUTLINE_ROLES, enumName: 'OutlineRole' }) role!: string;
  @ApiProperty({ type: 'integer' }) level!: number;
  @ApiProperty({ type: 'integer' }) words!: number;
  @ApiProperty() at!: string;
  @ApiProperty({ type: 'integer' }) occurrence!: number;
}

class PrintReportView {
  @ApiProperty({ type: 'integer' }) pages!: number;
  @ApiProperty() spineInches!: number;
}

export class ReportView {
  @ApiProperty({ enum: MANUSCRIPT_FORMATS, enumName: 'ManuscriptFormat' }) format!: string;
  @ApiProperty() words!: number;
  @ApiProperty() chapters!: number;
  @ApiProperty({ type: [WarningView] }) warnings!: WarningView[];
  @ApiPropertyOptional({ type: [OutlineEntryView], description: 'Not in a status record' })
  outline?: OutlineEntryView[];
  @ApiPropertyOptional() print?: PrintReportView;
}

class StatusView {
  @ApiProperty({ enum: STATUSES, enumName: 'PublishingStatus' }) status!: string;
  @ApiProperty({ example: 'Queued for publishing at 2020-02-25 15:17:08.929' })
  statusMessage!: string;
  @ApiPropertyOptional({ enum: FAILURE_CODES, enumName: 'FailureCode', description: 'With FAILED' })
  code?: string;
  @ApiPropertyOptional({ format: 'date-time' }) timestamp?: string;
  @ApiPropertyOptional() bookId?: string;
  @ApiPropertyOptional() version?: number;
  @ApiPropertyOptional() report?: ReportView;
}

class SubmissionView extends StatusView {
  @ApiProperty() publishingRecordId!: string;
  @ApiPropertyOptional() title?: string;
  @ApiPropertyOptional({ format: 'date-time' }) submittedAt?: string;
}

export class AcceptedAnswer {
  @ApiProperty({ example: 'publishingstatus.0c9d7b1e-52aa-4f63-8d17-94e6b3a0c2f5' })
  publishingRecordId!: string;
}

export class StatusAnswer {
  @ApiProperty({ type: [StatusView] }) publishingStatusHistory!: StatusView[];
}

export class SubmissionsAnswer {
  @ApiProperty({ type: [SubmissionView] }) submissions!: SubmissionView[];
  @ApiPropertyOptional() nextCursor?: string;
}

class PaperbackFiles {
  @ApiProperty({ format: 'byte', description: 'A PDF, in base64' }) interior!: string;
  @ApiProperty({ format: 'byte', description: 'A PDF, in base64' }) cover!: string;
}

export class PreviewAnswer {
  @ApiProperty() report!: ReportView;
  @ApiProperty({ format: 'byte', description: 'The EPUB, in base64' }) epub!: string;
  @ApiPropertyOptional() print?: PaperbackFiles;
}

class ThemeView {
  @ApiProperty(THEME) name!: string;
  @ApiProperty() description!: string;
}

export class ThemesAnswer {
  @ApiProperty({ type: [ThemeView] }) themes!: readonly ThemeView[];
}

export function statusView(record: StatusRecord): StatusView {
  const { status, statusMessage, code, timestamp, bookId, version, report } = record;
  // The earlier Java service may have stored a null.
  return { status, statusMessage, code, timestamp, bookId: bookId ?? undefined, version, report };
}

export function submissionView({ title, submittedAt, last }: ListedSubmission): SubmissionView {
  return { publishingRecordId: last.publishingRecordId, title, submittedAt, ...statusView(last) };
}
