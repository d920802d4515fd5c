import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import type { FastifyInstance } from 'fastify';

export function serveSwagger(app: NestFastifyApplication, server: FastifyInstance): void {
  server.addHook('onRoute', (route) => {
    if (!/^\/docs(-json$|\/|$)/.test(route.url)) return;
    route.config = { ...route.config, operation: 'Swagger', access: 'open' };
  });
  const head = new DocumentBuilder()
    .setTitle('Kindle Publishing Service')
    .setDescription('Manuscripts in, EPUBs out. Not affiliated with Amazon.')
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' })
    .build();
  // Given as a function, the document is built at its first request and not at start.
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, head), {
    raw: ['json'],
    customSiteTitle: 'Kindle Publishing Service API',
    swaggerOptions: {
      // The default would send the document's address to a public validator.
      validatorUrl: null,
      plugins: [leaveEmptyFieldsOut],
    },
  });
}

interface SwaggerUi {
  React: { createElement(component: unknown, props: object): unknown };
}

/**
 * Swagger UI ticks "Send empty value" for every field of a form, and here an empty value clears a
 * field. This plugin leaves them unticked. Its source is sent to the browser, so it stands alone.
 */
function leaveEmptyFieldsOut(): object {
  const ParameterIncludeEmpty =
    (original: unknown, { React }: SwaggerUi) =>
    (props: { isIncludedOptions?: object }): unknown => {
      const isIncludedOptions = { ...props.isIncludedOptions, defaultValue: false };
      return React.createElement(original, { ...props, isIncludedOptions });
    };
  return { wrapComponents: { ParameterIncludeEmpty } };
}
