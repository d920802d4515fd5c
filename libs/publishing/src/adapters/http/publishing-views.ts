import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { STATUSES, type StatusRecord } from '../../domain/publishing-status';

class WarningView {
  @ApiProperty() code!: string;
  @ApiProperty() message!: string;
}

class ReportView {
  @ApiProperty({ enum: ['text', 'markdown', 'html', 'docx', 'epub'] }) format!: string;
  @ApiProperty() words!: number;
  @ApiProperty() chapters!: number;
  @ApiProperty({ type: [WarningView] }) warnings!: WarningView[];
}

class StatusView {
  @ApiProperty({ enum: STATUSES }) status!: string;
  @ApiProperty({ example: 'Queued for publishing at 2020-02-25 15:17:08.929' })
  statusMessage!: string;
  @ApiPropertyOptional({ format: 'date-time' }) timestamp?: string;
  @ApiPropertyOptional() bookId?: string;
  @ApiPropertyOptional() version?: number;
  @ApiPropertyOptional() report?: ReportView;
}

export class AcceptedAnswer {
  @ApiProperty({ example: 'publishingstatus.0c9d7b1e-52aa-4f63-8d17-94e6b3a0c2f5' })
  publishingRecordId!: string;
}

export class StatusAnswer {
  @ApiProperty({ type: [StatusView] }) publishingStatusHistory!: StatusView[];
}

export class PreviewAnswer {
  @ApiProperty() report!: ReportView;
  @ApiProperty({ format: 'byte', description: 'The EPUB, in base64' }) epub!: string;
}

export function statusView(record: StatusRecord): StatusView {
  const { status, statusMessage, timestamp, bookId, version, report } = record;
  // The earlier Java service may have stored a null.
  return { status, statusMessage, timestamp, bookId: bookId ?? undefined, version, report };
}
