import { allowOtherSites, guardRoutes, StoredKeys } from '@app/access';
import {
  acceptJsonBodies,
  answerUnchangedWith304,
  Clock,
  createHttpAdapter,
  ErrorFilter,
  Log,
  Metrics,
  observeRequests,
  Settings,
} from '@app/platform';
import compress from '@fastify/compress';
import { NestFactory } from '@nestjs/core';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { AppModule } from './app.module';
import { serveSwagger } from './swagger';
import { serveWebPage } from './web-page';

/** Below this, compressing costs more time than sending saves. */
const COMPRESS_FROM_BYTES = 4096;

/** The service's own log and error filter take the place of Nest's logger. */
export const APP_OPTIONS = { logger: false, bodyParser: false, abortOnError: false } as const;

export async function createApp(settings: Settings): Promise<NestFastifyApplication> {
  const module = AppModule.service(settings);
  const adapter = createHttpAdapter(settings);
  return configureHttp(
    await NestFactory.create<NestFastifyApplication>(module, adapter, APP_OPTIONS),
  );
}

export async function configureHttp(app: NestFastifyApplication): Promise<NestFastifyApplication> {
  const server = app.getHttpAdapter().getInstance();
  const settings = app.get(Settings);
  app.useGlobalFilters(new ErrorFilter(app.get(Log)));
  observeRequests(server, app.get(Log), app.get(Metrics));
  await allowOtherSites(server, settings);
  guardRoutes(server, settings, app.get(Clock), app.get(StoredKeys));
  if (settings.role === 'worker') return app;

  acceptJsonBodies(server);
  answerUnchangedWith304(server);
  await server.register(compress, {
    threshold: COMPRESS_FROM_BYTES,
    encodings: ['br', 'gzip'],
    globalDecompression: false,
  });
  serveSwagger(app, server);
  await serveWebPage(server, app);
  return app;
}
