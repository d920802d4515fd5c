import { applyDecorators } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiOperation, ApiResponse, ApiSecurity } from '@nestjs/swagger';
import { ErrorBody } from './error-body';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route's name in Swagger, metrics and logs. */
    operation?: string;
    /** `read` routes are opened by READ_ACCESS=public. A route with no mark needs a key. */
    access?: 'open' | 'read';
  }
}

export function Operation(id: string, summary: string, access?: 'open' | 'read'): MethodDecorator {
  return applyDecorators(
    RouteConfig({ operation: id, access }),
    ApiOperation({ operationId: id, summary }),
    ApiResponse({ status: 'default', description: 'An error', type: ErrorBody }),
    ...(access === 'open' ? [] : [ApiSecurity('bearer')]),
  );
}
