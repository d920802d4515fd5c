import { STATUS_CODES } from 'node:http';
import { ApiProperty } from '@nestjs/swagger';
import { isLostBlob } from '../blobs/blob-store';
import { describeError } from '../errors/describe-error';
import { isOutage } from '../errors/outage';
import { type ErrorKind, ServiceError } from '../errors/service-error';

class FieldErrorBody {
  @ApiProperty({ example: 'title' }) field!: string;
  @ApiProperty({ example: 'title must not be blank' }) message!: string;
}

export class ErrorBody {
  @ApiProperty({ example: 400 }) status!: number;
  @ApiProperty({ example: 'ValidationException' }) error!: string;
  @ApiProperty({ example: 'title must not be blank' }) message!: string;
  @ApiProperty({ type: [FieldErrorBody] }) errors!: FieldErrorBody[];
  @ApiProperty({ format: 'date-time' }) timestamp!: string;
  @ApiProperty({ example: '/books' }) path!: string;
}

const STATUS: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  gone: 410,
  stale: 412,
  'too-large': 413,
  unsupported: 415,
  range: 416,
  'precondition-required': 428,
  throttled: 429,
  unavailable: 503,
};

export function errorBody(error: unknown, url: string): ErrorBody {
  const { status, message } = statusAndMessage(error);
  const own = error instanceof ServiceError ? error : undefined;
  return {
    status,
    error: own?.name ?? nameOf(status),
    message,
    errors: own?.fields ?? [],
    timestamp: new Date().toISOString(),
    path: url.split('?')[0],
  };
}

function statusAndMessage(error: unknown): { status: number; message: string } {
  if (error instanceof ServiceError) return { status: STATUS[error.kind], message: error.message };
  if (isOutage(error)) {
    return {
      status: 503,
      message: 'The storage is unreachable, full or read-only. Try again shortly.',
    };
  }
  if (isLostBlob(error)) {
    return { status: 500, message: 'A stored file is missing or damaged. Tell the operator.' };
  }
  // Nest calls it status, and Fastify statusCode.
  const { status, statusCode = status, message } = Object(error) as Record<string, unknown>;
  if (typeof statusCode === 'number' && statusCode >= 400 && statusCode < 500) {
    return { status: statusCode, message: String(message) };
  }
  return { status: 500, message: `Unexpected error: ${describeError(error)}` };
}

function nameOf(status: number): string {
  if (status === 400) return 'ValidationException';
  return `${(STATUS_CODES[status] ?? 'Http').replace(/\W/g, '')}Exception`;
}
