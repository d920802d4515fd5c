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
  SwaggerModule.setup('docs', app, () => SwaggerModule.createDocument(app, head), {
    raw: ['json'],
    customSiteTitle: 'Kindle Publishing Service API',
    // The default would send the document's address to a public validator.
    swaggerOptions: { validatorUrl: null },
  });
}
