import { applyDecorators } from '@nestjs/common';
import { ApiParam } from '@nestjs/swagger';

/** Swagger cannot see through `VersionParam`. */
export function ApiVersionParams(): MethodDecorator & ClassDecorator {
  return applyDecorators(
    ApiParam({ name: 'bookId', type: String }),
    ApiParam({ name: 'version', type: 'integer', example: 1 }),
  );
}
