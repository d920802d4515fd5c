import { applyDecorators } from '@nestjs/common';
import { ApiHeader, ApiParam } from '@nestjs/swagger';

/** Swagger cannot see through `VersionParam`. */
export function ApiVersionParams(): MethodDecorator & ClassDecorator {
  return applyDecorators(
    ApiParam({ name: 'bookId', type: String }),
    ApiParam({ name: 'version', type: 'integer', example: 1 }),
  );
}

export function ApiIfMatch(): MethodDecorator {
  const description = "GetBook's ETag: the answer is 412 if the book has changed since.";
  return ApiHeader({ name: 'If-Match', required: false, description });
}
