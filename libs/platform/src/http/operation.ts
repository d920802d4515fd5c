import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import {
  ApiExtraModels,
  ApiOperation,
  ApiResponse,
  ApiSecurity,
  getSchemaPath,
} from '@nestjs/swagger';
import { ErrorBody } from './error-body';

/**
 * Who may call a route. One with no mark is for authors, editors and admins.
 * - `open`: anyone.
 * - `catalog`: any key, or anyone with READ_ACCESS=samples or public.
 * - `read`: any key, or anyone with READ_ACCESS=public.
 * - `key`: any key.
 * - `editor`, `admin`: that role or a higher one.
 */
export type RouteAccess = 'open' | 'catalog' | 'read' | 'key' | 'editor' | 'admin';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route's name in Swagger, metrics and logs. */
    operation?: string;
    access?: RouteAccess;
  }
}

/** Spelled out, or it would take the media type of the route's file. */
const ERROR_CONTENT = { 'application/json': { schema: { $ref: getSchemaPath(ErrorBody) } } };

export function Operation(id: string, summary: string, access?: RouteAccess): MethodDecorator {
  return applyDecorators(
    RouteConfig({ operation: id, access }),
    ApiOperation({ operationId: id, summary }),
    ApiExtraModels(ErrorBody),
    ApiResponse({ status: 'default', description: 'An error', content: ERROR_CONTENT }),
    ...(access === 'open' ? [] : [ApiSecurity('bearer')]),
  );
}
