import type { Settings } from '@app/platform';
import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';

/** Runs a command against the stores. The worker role is the one that loads no search index. */
export async function withCore<Result>(
  settings: Settings,
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const module = AppModule.core({ ...settings, role: 'worker' });
  const app = await NestFactory.createApplicationContext(module, {
    logger: false,
    abortOnError: false,
  });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
