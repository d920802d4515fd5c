import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { errorField, Log, type Settings, StoreUpgrades } from '@app/platform';
import { SubmissionReader, WarmUp, warmUpForms } from '@app/publishing';
import { warmUpProfiles } from '@app/recommendations';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createApp } from './create-app';

/** After SHUTDOWN_SECONDS, time to hand work back before the process ends regardless. */
const HAND_BACK_MS = 5000;
/** The first health check is answered before this process warms itself up. */
const WARM_UP_DELAY_MS = 500;
/**
 * A cluster's large answers become garbage in the old generation, which V8 by default lets grow
 * to four times its live size between collections.
 */
const HEAP_GROWTH_WITH_CLUSTER = '--heap-growing-percent=50';

export async function serve(settings: Settings): Promise<void> {
  if (settings.openSearch) setFlagsFromString(HEAP_GROWTH_WITH_CLUSTER);
  const app = await createApp(settings);
  const { host, port, storage, role } = settings;
  try {
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    if (errorField(error, 'code') !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use; choose another with PORT`, { cause: error });
  }
  const log = app.get(Log);
  const bound = app.getHttpServer().address() as AddressInfo;
  const url = `http://${host.includes(':') ? `[${host}]` : host}:${bound.port}`;
  log.info({ storage, role }, `Listening on ${url}`);
  if (role !== 'api') void app.get(StoreUpgrades).runOnce();
  if (settings.warmsUp) warmUp(app, role, log);

  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => void (stopping ??= shutDown(app, settings, log)));
  }
}

function warmUp(app: NestFastifyApplication, role: Settings['role'], log: Log): void {
  if (role !== 'api') void app.get(WarmUp).execute();
  setTimeout(() => {
    if (role !== 'api') warmUpProfiles();
    if (role === 'worker') return;
    warmUpForms(app.get(SubmissionReader)).catch((err: unknown) =>
      log.debug({ err }, 'Could not warm up'),
    );
  }, WARM_UP_DELAY_MS).unref();
}

async function shutDown(app: NestFastifyApplication, settings: Settings, log: Log): Promise<void> {
  log.info({}, 'Stopping');
  const server = app.getHttpServer();
  // Nest would close the port only after the task has drained.
  const answered = new Promise((resolve) => server.close(resolve));
  const graceMs = settings.shutdownSeconds * 1000;
  setInterval(() => server.closeIdleConnections(), 50);
  setTimeout(() => server.closeAllConnections(), graceMs);
  setTimeout(() => process.exit(1), graceMs + HAND_BACK_MS);
  await Promise.all([answered, app.close()]);
  log.info({}, 'Stopped');
  process.exit(0);
}
