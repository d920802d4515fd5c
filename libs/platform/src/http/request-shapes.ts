import { applyDecorators, type PipeTransform, type Type } from '@nestjs/common';
import { ApiPropertyOptional } from '@nestjs/swagger';
import { ValidationException } from '../errors/service-error';
import { IsOptional, IsString } from './field-rules';
import { checkFields, NumberBetween } from './validation';

export class PageQuery {
  @ApiPropertyOptional({ type: 'integer', minimum: 1, maximum: 100, default: 20 })
  @NumberBetween(1, 100)
  limit: number = 20;

  @ApiPropertyOptional({ description: 'The nextCursor of the page before' })
  @IsOptional()
  @IsString()
  cursor?: string;
}

const MAX_WAIT_SECONDS = 30;

/** The query parameter of a long poll, in seconds. */
export function WaitField(description: string): PropertyDecorator {
  return applyDecorators(
    NumberBetween(0, MAX_WAIT_SECONDS, false),
    ApiPropertyOptional({ type: Number, minimum: 0, maximum: MAX_WAIT_SECONDS, description }),
  );
}

/** The Swagger description of an answer that is `{}`. */
export const EMPTY_ANSWER = { schema: { type: 'object', properties: {} } };

/** A pipe for a flat JSON body. A request with no body has no fields. */
export function validBody<Dto extends object>(type: Type<Dto>): PipeTransform<unknown, Dto> {
  return {
    transform(body = {}) {
      if (typeof body !== 'object' || body === null || Array.isArray(body)) {
        throw ValidationException.of('body', 'body must be a JSON object');
      }
      const { dto, errors } = checkFields(type, body as Record<string, unknown>, 'refuse');
      if (errors.length > 0) throw new ValidationException(errors);
      return dto;
    },
  };
}
